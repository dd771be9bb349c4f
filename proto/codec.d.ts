import * as $protobuf from "protobufjs";
import Long = require("long");

export namespace confwire {

    namespace v1 {

        interface IChangeRequest extends confwire.v1.ChangeRequest.$Properties {
        }

        class ChangeRequest {
            constructor(properties?: confwire.v1.ChangeRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            profile: string;
            set: confwire.v1.Assignment.$Properties[];
            unset: string[];
            rollback?: (confwire.v1.Rollback.$Properties|null);
            message: string;
            author: string;
            dryRun: boolean;
            force: boolean;
            noWait: boolean;
            timeoutMs: number;
            rollout: string[];
            bakeMs: number;
            basis: string;
            reveal: boolean;
            static encode(message: confwire.v1.ChangeRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ChangeRequest & confwire.v1.ChangeRequest.$Shape;
        }

        namespace ChangeRequest {
            interface $Properties {
                app?: (string|null);
                profile?: (string|null);
                set?: (confwire.v1.Assignment.$Properties[]|null);
                unset?: (string[]|null);
                rollback?: (confwire.v1.Rollback.$Properties|null);
                message?: (string|null);
                author?: (string|null);
                dryRun?: (boolean|null);
                force?: (boolean|null);
                noWait?: (boolean|null);
                timeoutMs?: (number|null);
                rollout?: (string[]|null);
                bakeMs?: (number|null);
                basis?: (string|null);
                reveal?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ChangeRequest.$Properties;
        }

        interface IAssignment extends confwire.v1.Assignment.$Properties {
        }

        class Assignment {
            constructor(properties?: confwire.v1.Assignment.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            value: string;
            static encode(message: confwire.v1.Assignment.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Assignment & confwire.v1.Assignment.$Shape;
        }

        namespace Assignment {
            interface $Properties {
                name?: (string|null);
                value?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Assignment.$Properties;
        }

        interface IRollback extends confwire.v1.Rollback.$Properties {
        }

        class Rollback {
            constructor(properties?: confwire.v1.Rollback.$Properties);
            $unknowns?: Uint8Array[];
            to: string;
            static encode(message: confwire.v1.Rollback.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Rollback & confwire.v1.Rollback.$Shape;
        }

        namespace Rollback {
            interface $Properties {
                to?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Rollback.$Properties;
        }

        interface IChangeResponse extends confwire.v1.ChangeResponse.$Properties {
        }

        class ChangeResponse {
            constructor(properties?: confwire.v1.ChangeResponse.$Properties);
            $unknowns?: Uint8Array[];
            phase: string;
            outcome: string;
            reason: string;
            id: string;
            basis: string;
            edits: confwire.v1.ShownEdit.$Properties[];
            answers: confwire.v1.AnswerGroup.$Properties[];
            warnings: string[];
            rollout?: (confwire.v1.Rollout.$Properties|null);
            static encode(message: confwire.v1.ChangeResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ChangeResponse & confwire.v1.ChangeResponse.$Shape;
        }

        namespace ChangeResponse {
            interface $Properties {
                phase?: (string|null);
                outcome?: (string|null);
                reason?: (string|null);
                id?: (string|null);
                basis?: (string|null);
                edits?: (confwire.v1.ShownEdit.$Properties[]|null);
                answers?: (confwire.v1.AnswerGroup.$Properties[]|null);
                warnings?: (string[]|null);
                rollout?: (confwire.v1.Rollout.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ChangeResponse.$Properties;
        }

        interface IShownEdit extends confwire.v1.ShownEdit.$Properties {
        }

        class ShownEdit {
            constructor(properties?: confwire.v1.ShownEdit.$Properties);
            $unknowns?: Uint8Array[];
            key: string;
            profile: string;
            before?: (confwire.v1.ShownValue.$Properties|null);
            after?: (confwire.v1.ShownValue.$Properties|null);
            document: boolean;
            static encode(message: confwire.v1.ShownEdit.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ShownEdit & confwire.v1.ShownEdit.$Shape;
        }

        namespace ShownEdit {
            interface $Properties {
                key?: (string|null);
                profile?: (string|null);
                before?: (confwire.v1.ShownValue.$Properties|null);
                after?: (confwire.v1.ShownValue.$Properties|null);
                document?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ShownEdit.$Properties;
        }

        interface IShownValue extends confwire.v1.ShownValue.$Properties {
        }

        class ShownValue {
            constructor(properties?: confwire.v1.ShownValue.$Properties);
            $unknowns?: Uint8Array[];
            text: string;
            static encode(message: confwire.v1.ShownValue.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ShownValue & confwire.v1.ShownValue.$Shape;
        }

        namespace ShownValue {
            interface $Properties {
                text?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ShownValue.$Properties;
        }

        interface IAnswerGroup extends confwire.v1.AnswerGroup.$Properties {
        }

        class AnswerGroup {
            constructor(properties?: confwire.v1.AnswerGroup.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            instances: string[];
            state: string;
            added: string[];
            replaced: string[];
            removed: string[];
            rejection?: (confwire.v1.Rejection.$Properties|null);
            alreadyRejecting: boolean;
            static encode(message: confwire.v1.AnswerGroup.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.AnswerGroup & confwire.v1.AnswerGroup.$Shape;
        }

        namespace AnswerGroup {
            interface $Properties {
                app?: (string|null);
                instances?: (string[]|null);
                state?: (string|null);
                added?: (string[]|null);
                replaced?: (string[]|null);
                removed?: (string[]|null);
                rejection?: (confwire.v1.Rejection.$Properties|null);
                alreadyRejecting?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.AnswerGroup.$Properties;
        }

        interface IRollout extends confwire.v1.Rollout.$Properties {
        }

        class Rollout {
            constructor(properties?: confwire.v1.Rollout.$Properties);
            $unknowns?: Uint8Array[];
            id: string;
            app: string;
            state: string;
            reason: string;
            author: string;
            message: string;
            started: string;
            edits: confwire.v1.ShownEdit.$Properties[];
            steps: string[];
            step: number;
            bakeMs: number;
            bakingUntil: string;
            canaries: string[];
            total: number;
            static encode(message: confwire.v1.Rollout.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Rollout & confwire.v1.Rollout.$Shape;
        }

        namespace Rollout {
            interface $Properties {
                id?: (string|null);
                app?: (string|null);
                state?: (string|null);
                reason?: (string|null);
                author?: (string|null);
                message?: (string|null);
                started?: (string|null);
                edits?: (confwire.v1.ShownEdit.$Properties[]|null);
                steps?: (string[]|null);
                step?: (number|null);
                bakeMs?: (number|null);
                bakingUntil?: (string|null);
                canaries?: (string[]|null);
                total?: (number|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Rollout.$Properties;
        }

        interface IHistoryRequest extends confwire.v1.HistoryRequest.$Properties {
        }

        class HistoryRequest {
            constructor(properties?: confwire.v1.HistoryRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            limit: number;
            reveal: boolean;
            static encode(message: confwire.v1.HistoryRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.HistoryRequest & confwire.v1.HistoryRequest.$Shape;
        }

        namespace HistoryRequest {
            interface $Properties {
                app?: (string|null);
                limit?: (number|null);
                reveal?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.HistoryRequest.$Properties;
        }

        interface IHistoryResponse extends confwire.v1.HistoryResponse.$Properties {
        }

        class HistoryResponse {
            constructor(properties?: confwire.v1.HistoryResponse.$Properties);
            $unknowns?: Uint8Array[];
            changes: confwire.v1.PastChange.$Properties[];
            static encode(message: confwire.v1.HistoryResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.HistoryResponse & confwire.v1.HistoryResponse.$Shape;
        }

        namespace HistoryResponse {
            interface $Properties {
                changes?: (confwire.v1.PastChange.$Properties[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.HistoryResponse.$Properties;
        }

        interface IPastChange extends confwire.v1.PastChange.$Properties {
        }

        class PastChange {
            constructor(properties?: confwire.v1.PastChange.$Properties);
            $unknowns?: Uint8Array[];
            id: string;
            time: string;
            author: string;
            message: string;
            edits: confwire.v1.ShownEdit.$Properties[];
            reverts: string;
            kind: string;
            static encode(message: confwire.v1.PastChange.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.PastChange & confwire.v1.PastChange.$Shape;
        }

        namespace PastChange {
            interface $Properties {
                id?: (string|null);
                time?: (string|null);
                author?: (string|null);
                message?: (string|null);
                edits?: (confwire.v1.ShownEdit.$Properties[]|null);
                reverts?: (string|null);
                kind?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.PastChange.$Properties;
        }

        interface IGetRolloutRequest extends confwire.v1.GetRolloutRequest.$Properties {
        }

        class GetRolloutRequest {
            constructor(properties?: confwire.v1.GetRolloutRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            static encode(message: confwire.v1.GetRolloutRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.GetRolloutRequest & confwire.v1.GetRolloutRequest.$Shape;
        }

        namespace GetRolloutRequest {
            interface $Properties {
                app?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.GetRolloutRequest.$Properties;
        }

        interface IGetRolloutResponse extends confwire.v1.GetRolloutResponse.$Properties {
        }

        class GetRolloutResponse {
            constructor(properties?: confwire.v1.GetRolloutResponse.$Properties);
            $unknowns?: Uint8Array[];
            rollout?: (confwire.v1.Rollout.$Properties|null);
            static encode(message: confwire.v1.GetRolloutResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.GetRolloutResponse & confwire.v1.GetRolloutResponse.$Shape;
        }

        namespace GetRolloutResponse {
            interface $Properties {
                rollout?: (confwire.v1.Rollout.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.GetRolloutResponse.$Properties;
        }

        interface IAbortRolloutRequest extends confwire.v1.AbortRolloutRequest.$Properties {
        }

        class AbortRolloutRequest {
            constructor(properties?: confwire.v1.AbortRolloutRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            author: string;
            static encode(message: confwire.v1.AbortRolloutRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.AbortRolloutRequest & confwire.v1.AbortRolloutRequest.$Shape;
        }

        namespace AbortRolloutRequest {
            interface $Properties {
                app?: (string|null);
                author?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.AbortRolloutRequest.$Properties;
        }

        interface IAbortRolloutResponse extends confwire.v1.AbortRolloutResponse.$Properties {
        }

        class AbortRolloutResponse {
            constructor(properties?: confwire.v1.AbortRolloutResponse.$Properties);
            $unknowns?: Uint8Array[];
            rollout?: (confwire.v1.Rollout.$Properties|null);
            static encode(message: confwire.v1.AbortRolloutResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.AbortRolloutResponse & confwire.v1.AbortRolloutResponse.$Shape;
        }

        namespace AbortRolloutResponse {
            interface $Properties {
                rollout?: (confwire.v1.Rollout.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.AbortRolloutResponse.$Properties;
        }

        interface IConnectRequest extends confwire.v1.ConnectRequest.$Properties {
        }

        class ConnectRequest {
            constructor(properties?: confwire.v1.ConnectRequest.$Properties);
            $unknowns?: Uint8Array[];
            hello?: (confwire.v1.Hello.$Properties|null);
            answer?: (confwire.v1.Answer.$Properties|null);
            plan?: (confwire.v1.Plan.$Properties|null);
            report?: (confwire.v1.Report.$Properties|null);
            receipt?: (confwire.v1.Receipt.$Properties|null);
            kind?: ("hello"|"answer"|"plan"|"report"|"receipt");
            static encode(message: confwire.v1.ConnectRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ConnectRequest & confwire.v1.ConnectRequest.$Shape;
        }

        namespace ConnectRequest {
            interface $Properties {
                hello?: (confwire.v1.Hello.$Properties|null);
                answer?: (confwire.v1.Answer.$Properties|null);
                plan?: (confwire.v1.Plan.$Properties|null);
                report?: (confwire.v1.Report.$Properties|null);
                receipt?: (confwire.v1.Receipt.$Properties|null);
                kind?: ("hello"|"answer"|"plan"|"report"|"receipt");
                $unknowns?: Uint8Array[];
            }
            type $Shape = {
              hello?: confwire.v1.Hello.$Shape|null;
              answer?: confwire.v1.Answer.$Shape|null;
              plan?: confwire.v1.Plan.$Shape|null;
              report?: confwire.v1.Report.$Shape|null;
              receipt?: confwire.v1.Receipt.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ kind?: undefined; hello?: null; answer?: null; plan?: null; report?: null; receipt?: null }|{ kind?: "hello"; hello: confwire.v1.Hello.$Shape; answer?: null; plan?: null; report?: null; receipt?: null }|{ kind?: "answer"; hello?: null; answer: confwire.v1.Answer.$Shape; plan?: null; report?: null; receipt?: null }|{ kind?: "plan"; hello?: null; answer?: null; plan: confwire.v1.Plan.$Shape; report?: null; receipt?: null }|{ kind?: "report"; hello?: null; answer?: null; plan?: null; report: confwire.v1.Report.$Shape; receipt?: null }|{ kind?: "receipt"; hello?: null; answer?: null; plan?: null; report?: null; receipt: confwire.v1.Receipt.$Shape })
            );
        }

        interface IConnectResponse extends confwire.v1.ConnectResponse.$Properties {
        }

        class ConnectResponse {
            constructor(properties?: confwire.v1.ConnectResponse.$Properties);
            $unknowns?: Uint8Array[];
            update?: (confwire.v1.Update.$Properties|null);
            planQuestion?: (confwire.v1.PlanQuestion.$Properties|null);
            reportQuestion?: (confwire.v1.ReportQuestion.$Properties|null);
            kind?: ("update"|"planQuestion"|"reportQuestion");
            static encode(message: confwire.v1.ConnectResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ConnectResponse & confwire.v1.ConnectResponse.$Shape;
        }

        namespace ConnectResponse {
            interface $Properties {
                update?: (confwire.v1.Update.$Properties|null);
                planQuestion?: (confwire.v1.PlanQuestion.$Properties|null);
                reportQuestion?: (confwire.v1.ReportQuestion.$Properties|null);
                kind?: ("update"|"planQuestion"|"reportQuestion");
                $unknowns?: Uint8Array[];
            }
            type $Shape = {
              update?: confwire.v1.Update.$Shape|null;
              planQuestion?: confwire.v1.PlanQuestion.$Shape|null;
              reportQuestion?: confwire.v1.ReportQuestion.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ kind?: undefined; update?: null; planQuestion?: null; reportQuestion?: null }|{ kind?: "update"; update: confwire.v1.Update.$Shape; planQuestion?: null; reportQuestion?: null }|{ kind?: "planQuestion"; update?: null; planQuestion: confwire.v1.PlanQuestion.$Shape; reportQuestion?: null }|{ kind?: "reportQuestion"; update?: null; planQuestion?: null; reportQuestion: confwire.v1.ReportQuestion.$Shape })
            );
        }

        interface IHello extends confwire.v1.Hello.$Properties {
        }

        class Hello {
            constructor(properties?: confwire.v1.Hello.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            profiles: string[];
            instanceId: string;
            labels: { [k: string]: string };
            answersQuestions: boolean;
            startId: string;
            static encode(message: confwire.v1.Hello.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Hello & confwire.v1.Hello.$Shape;
        }

        namespace Hello {
            interface $Properties {
                app?: (string|null);
                profiles?: (string[]|null);
                instanceId?: (string|null);
                labels?: ({ [k: string]: string }|null);
                answersQuestions?: (boolean|null);
                startId?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Hello.$Properties;
        }

        interface IUpdate extends confwire.v1.Update.$Properties {
        }

        class Update {
            constructor(properties?: confwire.v1.Update.$Properties);
            $unknowns?: Uint8Array[];
            sequence: number;
            version: string;
            snapshot: boolean;
            properties: confwire.v1.Property.$Properties[];
            removed: string[];
            profiles: string[];
            effectiveProfiles: string[];
            more: boolean;
            static encode(message: confwire.v1.Update.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Update & confwire.v1.Update.$Shape;
        }

        namespace Update {
            interface $Properties {
                sequence?: (number|null);
                version?: (string|null);
                snapshot?: (boolean|null);
                properties?: (confwire.v1.Property.$Properties[]|null);
                removed?: (string[]|null);
                profiles?: (string[]|null);
                effectiveProfiles?: (string[]|null);
                more?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Update.$Properties;
        }

        interface IProperty extends confwire.v1.Property.$Properties {
        }

        class Property {
            constructor(properties?: confwire.v1.Property.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            value: string;
            origin: string;
            secret: boolean;
            error: string;
            source: confwire.v1.Source;
            template: string;
            variables: confwire.v1.Variable.$Properties[];
            static encode(message: confwire.v1.Property.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Property & confwire.v1.Property.$Shape;
        }

        namespace Property {
            interface $Properties {
                name?: (string|null);
                value?: (string|null);
                origin?: (string|null);
                secret?: (boolean|null);
                error?: (string|null);
                source?: (confwire.v1.Source|null);
                template?: (string|null);
                variables?: (confwire.v1.Variable.$Properties[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Property.$Properties;
        }

        interface IVariable extends confwire.v1.Variable.$Properties {
        }

        class Variable {
            constructor(properties?: confwire.v1.Variable.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            value: string;
            static encode(message: confwire.v1.Variable.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Variable & confwire.v1.Variable.$Shape;
        }

        namespace Variable {
            interface $Properties {
                name?: (string|null);
                value?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Variable.$Properties;
        }

        enum Source {
            SOURCE_UNSPECIFIED = 0,
            SOURCE_FILE = 1,
            SOURCE_ENVIRONMENT = 2,
            SOURCE_STORE = 3,
            SOURCE_OVERRIDE = 4
        }

        interface IAnswer extends confwire.v1.Answer.$Properties {
        }

        class Answer {
            constructor(properties?: confwire.v1.Answer.$Properties);
            $unknowns?: Uint8Array[];
            sequence: number;
            rejection?: (confwire.v1.Rejection.$Properties|null);
            static encode(message: confwire.v1.Answer.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Answer & confwire.v1.Answer.$Shape;
        }

        namespace Answer {
            interface $Properties {
                sequence?: (number|null);
                rejection?: (confwire.v1.Rejection.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Answer.$Properties;
        }

        interface IReceipt extends confwire.v1.Receipt.$Properties {
        }

        class Receipt {
            constructor(properties?: confwire.v1.Receipt.$Properties);
            $unknowns?: Uint8Array[];
            sequence: number;
            static encode(message: confwire.v1.Receipt.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Receipt & confwire.v1.Receipt.$Shape;
        }

        namespace Receipt {
            interface $Properties {
                sequence?: (number|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Receipt.$Properties;
        }

        interface IRejection extends confwire.v1.Rejection.$Properties {
        }

        class Rejection {
            constructor(properties?: confwire.v1.Rejection.$Properties);
            $unknowns?: Uint8Array[];
            code: string;
            bean: string;
            reason: string;
            static encode(message: confwire.v1.Rejection.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Rejection & confwire.v1.Rejection.$Shape;
        }

        namespace Rejection {
            interface $Properties {
                code?: (string|null);
                bean?: (string|null);
                reason?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Rejection.$Properties;
        }

        interface IPlanQuestion extends confwire.v1.PlanQuestion.$Properties {
        }

        class PlanQuestion {
            constructor(properties?: confwire.v1.PlanQuestion.$Properties);
            $unknowns?: Uint8Array[];
            id: number;
            candidate?: (confwire.v1.Update.$Properties|null);
            keys: string[];
            static encode(message: confwire.v1.PlanQuestion.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.PlanQuestion & confwire.v1.PlanQuestion.$Shape;
        }

        namespace PlanQuestion {
            interface $Properties {
                id?: (number|null);
                candidate?: (confwire.v1.Update.$Properties|null);
                keys?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.PlanQuestion.$Properties;
        }

        interface IPlan extends confwire.v1.Plan.$Properties {
        }

        class Plan {
            constructor(properties?: confwire.v1.Plan.$Properties);
            $unknowns?: Uint8Array[];
            id: number;
            added: string[];
            replaced: string[];
            removed: string[];
            rejection?: (confwire.v1.Rejection.$Properties|null);
            unread: confwire.v1.UnreadKey.$Properties[];
            static encode(message: confwire.v1.Plan.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Plan & confwire.v1.Plan.$Shape;
        }

        namespace Plan {
            interface $Properties {
                id?: (number|null);
                added?: (string[]|null);
                replaced?: (string[]|null);
                removed?: (string[]|null);
                rejection?: (confwire.v1.Rejection.$Properties|null);
                unread?: (confwire.v1.UnreadKey.$Properties[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Plan.$Properties;
        }

        interface IUnreadKey extends confwire.v1.UnreadKey.$Properties {
        }

        class UnreadKey {
            constructor(properties?: confwire.v1.UnreadKey.$Properties);
            $unknowns?: Uint8Array[];
            key: string;
            nearest: string;
            static encode(message: confwire.v1.UnreadKey.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.UnreadKey & confwire.v1.UnreadKey.$Shape;
        }

        namespace UnreadKey {
            interface $Properties {
                key?: (string|null);
                nearest?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.UnreadKey.$Properties;
        }

        interface IReportQuestion extends confwire.v1.ReportQuestion.$Properties {
        }

        class ReportQuestion {
            constructor(properties?: confwire.v1.ReportQuestion.$Properties);
            $unknowns?: Uint8Array[];
            id: number;
            beans: boolean;
            conditions: boolean;
            health: boolean;
            static encode(message: confwire.v1.ReportQuestion.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ReportQuestion & confwire.v1.ReportQuestion.$Shape;
        }

        namespace ReportQuestion {
            interface $Properties {
                id?: (number|null);
                beans?: (boolean|null);
                conditions?: (boolean|null);
                health?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ReportQuestion.$Properties;
        }

        interface IReport extends confwire.v1.Report.$Properties {
        }

        class Report {
            constructor(properties?: confwire.v1.Report.$Properties);
            $unknowns?: Uint8Array[];
            id: number;
            beans: confwire.v1.Bean.$Properties[];
            conditions?: (confwire.v1.Conditions.$Properties|null);
            health?: (confwire.v1.Health.$Properties|null);
            static encode(message: confwire.v1.Report.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Report & confwire.v1.Report.$Shape;
        }

        namespace Report {
            interface $Properties {
                id?: (number|null);
                beans?: (confwire.v1.Bean.$Properties[]|null);
                conditions?: (confwire.v1.Conditions.$Properties|null);
                health?: (confwire.v1.Health.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Report.$Properties;
        }

        interface IBean extends confwire.v1.Bean.$Properties {
        }

        class Bean {
            constructor(properties?: confwire.v1.Bean.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            provides: string[];
            needs: string[];
            properties: string[];
            static encode(message: confwire.v1.Bean.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Bean & confwire.v1.Bean.$Shape;
        }

        namespace Bean {
            interface $Properties {
                name?: (string|null);
                provides?: (string[]|null);
                needs?: (string[]|null);
                properties?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Bean.$Properties;
        }

        interface IConditions extends confwire.v1.Conditions.$Properties {
        }

        class Conditions {
            constructor(properties?: confwire.v1.Conditions.$Properties);
            $unknowns?: Uint8Array[];
            entries: confwire.v1.ConditionalEntry.$Properties[];
            exclusions: string[];
            unconditional: string[];
            static encode(message: confwire.v1.Conditions.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Conditions & confwire.v1.Conditions.$Shape;
        }

        namespace Conditions {
            interface $Properties {
                entries?: (confwire.v1.ConditionalEntry.$Properties[]|null);
                exclusions?: (string[]|null);
                unconditional?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Conditions.$Properties;
        }

        interface IConditionalEntry extends confwire.v1.ConditionalEntry.$Properties {
        }

        class ConditionalEntry {
            constructor(properties?: confwire.v1.ConditionalEntry.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            matched: confwire.v1.Verdict.$Properties[];
            notMatched: confwire.v1.Verdict.$Properties[];
            properties: string[];
            static encode(message: confwire.v1.ConditionalEntry.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ConditionalEntry & confwire.v1.ConditionalEntry.$Shape;
        }

        namespace ConditionalEntry {
            interface $Properties {
                name?: (string|null);
                matched?: (confwire.v1.Verdict.$Properties[]|null);
                notMatched?: (confwire.v1.Verdict.$Properties[]|null);
                properties?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ConditionalEntry.$Properties;
        }

        interface IVerdict extends confwire.v1.Verdict.$Properties {
        }

        class Verdict {
            constructor(properties?: confwire.v1.Verdict.$Properties);
            $unknowns?: Uint8Array[];
            condition: string;
            message: string;
            static encode(message: confwire.v1.Verdict.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Verdict & confwire.v1.Verdict.$Shape;
        }

        namespace Verdict {
            interface $Properties {
                condition?: (string|null);
                message?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Verdict.$Properties;
        }

        interface IHealth extends confwire.v1.Health.$Properties {
        }

        class Health {
            constructor(properties?: confwire.v1.Health.$Properties);
            $unknowns?: Uint8Array[];
            up: boolean;
            down: string[];
            static encode(message: confwire.v1.Health.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Health & confwire.v1.Health.$Shape;
        }

        namespace Health {
            interface $Properties {
                up?: (boolean|null);
                down?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Health.$Properties;
        }

        interface IStatusRequest extends confwire.v1.StatusRequest.$Properties {
        }

        class StatusRequest {
            constructor(properties?: confwire.v1.StatusRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            timeoutMs: number;
            static encode(message: confwire.v1.StatusRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.StatusRequest & confwire.v1.StatusRequest.$Shape;
        }

        namespace StatusRequest {
            interface $Properties {
                app?: (string|null);
                timeoutMs?: (number|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.StatusRequest.$Properties;
        }

        interface IStatusResponse extends confwire.v1.StatusResponse.$Properties {
        }

        class StatusResponse {
            constructor(properties?: confwire.v1.StatusResponse.$Properties);
            $unknowns?: Uint8Array[];
            instances: confwire.v1.InstanceStatus.$Properties[];
            problems: confwire.v1.DaemonProblem.$Properties[];
            applications: confwire.v1.Application.$Properties[];
            rollouts: confwire.v1.Rollout.$Properties[];
            lastEdit: string;
            static encode(message: confwire.v1.StatusResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.StatusResponse & confwire.v1.StatusResponse.$Shape;
        }

        namespace StatusResponse {
            interface $Properties {
                instances?: (confwire.v1.InstanceStatus.$Properties[]|null);
                problems?: (confwire.v1.DaemonProblem.$Properties[]|null);
                applications?: (confwire.v1.Application.$Properties[]|null);
                rollouts?: (confwire.v1.Rollout.$Properties[]|null);
                lastEdit?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.StatusResponse.$Properties;
        }

        interface IInstanceStatus extends confwire.v1.InstanceStatus.$Properties {
        }

        class InstanceStatus {
            constructor(properties?: confwire.v1.InstanceStatus.$Properties);
            $unknowns?: Uint8Array[];
            id: string;
            app: string;
            state: string;
            version: string;
            rejection?: (confwire.v1.Rejection.$Properties|null);
            daemon: string;
            profiles: string[];
            requestedProfiles: string[];
            labels: { [k: string]: string };
            static encode(message: confwire.v1.InstanceStatus.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.InstanceStatus & confwire.v1.InstanceStatus.$Shape;
        }

        namespace InstanceStatus {
            interface $Properties {
                id?: (string|null);
                app?: (string|null);
                state?: (string|null);
                version?: (string|null);
                rejection?: (confwire.v1.Rejection.$Properties|null);
                daemon?: (string|null);
                profiles?: (string[]|null);
                requestedProfiles?: (string[]|null);
                labels?: ({ [k: string]: string }|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.InstanceStatus.$Properties;
        }

        interface IDaemonProblem extends confwire.v1.DaemonProblem.$Properties {
        }

        class DaemonProblem {
            constructor(properties?: confwire.v1.DaemonProblem.$Properties);
            $unknowns?: Uint8Array[];
            daemon: string;
            source: string;
            message: string;
            since: string;
            static encode(message: confwire.v1.DaemonProblem.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.DaemonProblem & confwire.v1.DaemonProblem.$Shape;
        }

        namespace DaemonProblem {
            interface $Properties {
                daemon?: (string|null);
                source?: (string|null);
                message?: (string|null);
                since?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.DaemonProblem.$Properties;
        }

        interface IApplication extends confwire.v1.Application.$Properties {
        }

        class Application {
            constructor(properties?: confwire.v1.Application.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            profiles: string[];
            static encode(message: confwire.v1.Application.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.Application & confwire.v1.Application.$Shape;
        }

        namespace Application {
            interface $Properties {
                name?: (string|null);
                profiles?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.Application.$Properties;
        }

        interface IWatchStatusRequest extends confwire.v1.WatchStatusRequest.$Properties {
        }

        class WatchStatusRequest {
            constructor(properties?: confwire.v1.WatchStatusRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            static encode(message: confwire.v1.WatchStatusRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.WatchStatusRequest & confwire.v1.WatchStatusRequest.$Shape;
        }

        namespace WatchStatusRequest {
            interface $Properties {
                app?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.WatchStatusRequest.$Properties;
        }

        interface IWatchStatusResponse extends confwire.v1.WatchStatusResponse.$Properties {
        }

        class WatchStatusResponse {
            constructor(properties?: confwire.v1.WatchStatusResponse.$Properties);
            $unknowns?: Uint8Array[];
            status?: (confwire.v1.StatusResponse.$Properties|null);
            static encode(message: confwire.v1.WatchStatusResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.WatchStatusResponse & confwire.v1.WatchStatusResponse.$Shape;
        }

        namespace WatchStatusResponse {
            interface $Properties {
                status?: (confwire.v1.StatusResponse.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.WatchStatusResponse.$Properties;
        }

        interface IInspectRequest extends confwire.v1.InspectRequest.$Properties {
        }

        class InspectRequest {
            constructor(properties?: confwire.v1.InspectRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            instance: string;
            beans: boolean;
            conditions: boolean;
            timeoutMs: number;
            static encode(message: confwire.v1.InspectRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.InspectRequest & confwire.v1.InspectRequest.$Shape;
        }

        namespace InspectRequest {
            interface $Properties {
                app?: (string|null);
                instance?: (string|null);
                beans?: (boolean|null);
                conditions?: (boolean|null);
                timeoutMs?: (number|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.InspectRequest.$Properties;
        }

        interface IInspectResponse extends confwire.v1.InspectResponse.$Properties {
        }

        class InspectResponse {
            constructor(properties?: confwire.v1.InspectResponse.$Properties);
            $unknowns?: Uint8Array[];
            instance: string;
            beans: confwire.v1.Bean.$Properties[];
            conditions?: (confwire.v1.Conditions.$Properties|null);
            static encode(message: confwire.v1.InspectResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.InspectResponse & confwire.v1.InspectResponse.$Shape;
        }

        namespace InspectResponse {
            interface $Properties {
                instance?: (string|null);
                beans?: (confwire.v1.Bean.$Properties[]|null);
                conditions?: (confwire.v1.Conditions.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.InspectResponse.$Properties;
        }

        interface IStoredKey extends confwire.v1.StoredKey.$Properties {
        }

        class StoredKey {
            constructor(properties?: confwire.v1.StoredKey.$Properties);
            $unknowns?: Uint8Array[];
            key: string;
            value: Uint8Array;
            static encode(message: confwire.v1.StoredKey.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.StoredKey & confwire.v1.StoredKey.$Shape;
        }

        namespace StoredKey {
            interface $Properties {
                key?: (string|null);
                value?: (Uint8Array|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.StoredKey.$Properties;
        }

        interface IExportRequest extends confwire.v1.ExportRequest.$Properties {
        }

        class ExportRequest {
            constructor(properties?: confwire.v1.ExportRequest.$Properties);
            $unknowns?: Uint8Array[];
            static encode(message: confwire.v1.ExportRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ExportRequest & confwire.v1.ExportRequest.$Shape;
        }

        namespace ExportRequest {
            interface $Properties {
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ExportRequest.$Properties;
        }

        interface IExportResponse extends confwire.v1.ExportResponse.$Properties {
        }

        class ExportResponse {
            constructor(properties?: confwire.v1.ExportResponse.$Properties);
            $unknowns?: Uint8Array[];
            entries: confwire.v1.StoredKey.$Properties[];
            static encode(message: confwire.v1.ExportResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ExportResponse & confwire.v1.ExportResponse.$Shape;
        }

        namespace ExportResponse {
            interface $Properties {
                entries?: (confwire.v1.StoredKey.$Properties[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ExportResponse.$Properties;
        }

        interface IImportRequest extends confwire.v1.ImportRequest.$Properties {
        }

        class ImportRequest {
            constructor(properties?: confwire.v1.ImportRequest.$Properties);
            $unknowns?: Uint8Array[];
            entries: confwire.v1.StoredKey.$Properties[];
            author: string;
            static encode(message: confwire.v1.ImportRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ImportRequest & confwire.v1.ImportRequest.$Shape;
        }

        namespace ImportRequest {
            interface $Properties {
                entries?: (confwire.v1.StoredKey.$Properties[]|null);
                author?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ImportRequest.$Properties;
        }

        interface IImportResponse extends confwire.v1.ImportResponse.$Properties {
        }

        class ImportResponse {
            constructor(properties?: confwire.v1.ImportResponse.$Properties);
            $unknowns?: Uint8Array[];
            written: number;
            unchanged: number;
            static encode(message: confwire.v1.ImportResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ImportResponse & confwire.v1.ImportResponse.$Shape;
        }

        namespace ImportResponse {
            interface $Properties {
                written?: (number|null);
                unchanged?: (number|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ImportResponse.$Properties;
        }

        interface IAcceptRequest extends confwire.v1.AcceptRequest.$Properties {
        }

        class AcceptRequest {
            constructor(properties?: confwire.v1.AcceptRequest.$Properties);
            $unknowns?: Uint8Array[];
            static encode(message: confwire.v1.AcceptRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.AcceptRequest & confwire.v1.AcceptRequest.$Shape;
        }

        namespace AcceptRequest {
            interface $Properties {
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.AcceptRequest.$Properties;
        }

        interface IAcceptResponse extends confwire.v1.AcceptResponse.$Properties {
        }

        class AcceptResponse {
            constructor(properties?: confwire.v1.AcceptResponse.$Properties);
            $unknowns?: Uint8Array[];
            accepted: boolean;
            static encode(message: confwire.v1.AcceptResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.AcceptResponse & confwire.v1.AcceptResponse.$Shape;
        }

        namespace AcceptResponse {
            interface $Properties {
                accepted?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.AcceptResponse.$Properties;
        }

        interface IGetRequest extends confwire.v1.GetRequest.$Properties {
        }

        class GetRequest {
            constructor(properties?: confwire.v1.GetRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            profiles: string[];
            reveal: boolean;
            keys: string[];
            static encode(message: confwire.v1.GetRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.GetRequest & confwire.v1.GetRequest.$Shape;
        }

        namespace GetRequest {
            interface $Properties {
                app?: (string|null);
                profiles?: (string[]|null);
                reveal?: (boolean|null);
                keys?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.GetRequest.$Properties;
        }

        interface IGetResponse extends confwire.v1.GetResponse.$Properties {
        }

        class GetResponse {
            constructor(properties?: confwire.v1.GetResponse.$Properties);
            $unknowns?: Uint8Array[];
            version: string;
            profiles: string[];
            properties: confwire.v1.ShownProperty.$Properties[];
            absent: string[];
            static encode(message: confwire.v1.GetResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.GetResponse & confwire.v1.GetResponse.$Shape;
        }

        namespace GetResponse {
            interface $Properties {
                version?: (string|null);
                profiles?: (string[]|null);
                properties?: (confwire.v1.ShownProperty.$Properties[]|null);
                absent?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.GetResponse.$Properties;
        }

        interface IShownProperty extends confwire.v1.ShownProperty.$Properties {
        }

        class ShownProperty {
            constructor(properties?: confwire.v1.ShownProperty.$Properties);
            $unknowns?: Uint8Array[];
            name: string;
            value: string;
            origin: string;
            secret: boolean;
            error: string;
            static encode(message: confwire.v1.ShownProperty.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ShownProperty & confwire.v1.ShownProperty.$Shape;
        }

        namespace ShownProperty {
            interface $Properties {
                name?: (string|null);
                value?: (string|null);
                origin?: (string|null);
                secret?: (boolean|null);
                error?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ShownProperty.$Properties;
        }

        interface IExplainRequest extends confwire.v1.ExplainRequest.$Properties {
        }

        class ExplainRequest {
            constructor(properties?: confwire.v1.ExplainRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            profiles: string[];
            reveal: boolean;
            key: string;
            static encode(message: confwire.v1.ExplainRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ExplainRequest & confwire.v1.ExplainRequest.$Shape;
        }

        namespace ExplainRequest {
            interface $Properties {
                app?: (string|null);
                profiles?: (string[]|null);
                reveal?: (boolean|null);
                key?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ExplainRequest.$Properties;
        }

        interface IExplainResponse extends confwire.v1.ExplainResponse.$Properties {
        }

        class ExplainResponse {
            constructor(properties?: confwire.v1.ExplainResponse.$Properties);
            $unknowns?: Uint8Array[];
            profiles: string[];
            property?: (confwire.v1.ShownProperty.$Properties|null);
            template: string;
            steps: confwire.v1.PlaceholderStep.$Properties[];
            shadowed: confwire.v1.ShadowedValue.$Properties[];
            suggestions: string[];
            disallowedVariable: string;
            static encode(message: confwire.v1.ExplainResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ExplainResponse & confwire.v1.ExplainResponse.$Shape;
        }

        namespace ExplainResponse {
            interface $Properties {
                profiles?: (string[]|null);
                property?: (confwire.v1.ShownProperty.$Properties|null);
                template?: (string|null);
                steps?: (confwire.v1.PlaceholderStep.$Properties[]|null);
                shadowed?: (confwire.v1.ShadowedValue.$Properties[]|null);
                suggestions?: (string[]|null);
                disallowedVariable?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ExplainResponse.$Properties;
        }

        interface IPlaceholderStep extends confwire.v1.PlaceholderStep.$Properties {
        }

        class PlaceholderStep {
            constructor(properties?: confwire.v1.PlaceholderStep.$Properties);
            $unknowns?: Uint8Array[];
            depth: number;
            placeholder: string;
            found?: (confwire.v1.ShownProperty.$Properties|null);
            static encode(message: confwire.v1.PlaceholderStep.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.PlaceholderStep & confwire.v1.PlaceholderStep.$Shape;
        }

        namespace PlaceholderStep {
            interface $Properties {
                depth?: (number|null);
                placeholder?: (string|null);
                found?: (confwire.v1.ShownProperty.$Properties|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.PlaceholderStep.$Properties;
        }

        interface IShadowedValue extends confwire.v1.ShadowedValue.$Properties {
        }

        class ShadowedValue {
            constructor(properties?: confwire.v1.ShadowedValue.$Properties);
            $unknowns?: Uint8Array[];
            property?: (confwire.v1.ShownProperty.$Properties|null);
            hiddenBy: string;
            static encode(message: confwire.v1.ShadowedValue.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ShadowedValue & confwire.v1.ShadowedValue.$Shape;
        }

        namespace ShadowedValue {
            interface $Properties {
                property?: (confwire.v1.ShownProperty.$Properties|null);
                hiddenBy?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.ShadowedValue.$Properties;
        }

        interface IWatchRequest extends confwire.v1.WatchRequest.$Properties {
        }

        class WatchRequest {
            constructor(properties?: confwire.v1.WatchRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            profiles: string[];
            reveal: boolean;
            static encode(message: confwire.v1.WatchRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.WatchRequest & confwire.v1.WatchRequest.$Shape;
        }

        namespace WatchRequest {
            interface $Properties {
                app?: (string|null);
                profiles?: (string[]|null);
                reveal?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.WatchRequest.$Properties;
        }

        interface IWatchResponse extends confwire.v1.WatchResponse.$Properties {
        }

        class WatchResponse {
            constructor(properties?: confwire.v1.WatchResponse.$Properties);
            $unknowns?: Uint8Array[];
            version: string;
            profiles: string[];
            snapshot: boolean;
            properties: confwire.v1.ShownProperty.$Properties[];
            removed: string[];
            static encode(message: confwire.v1.WatchResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.WatchResponse & confwire.v1.WatchResponse.$Shape;
        }

        namespace WatchResponse {
            interface $Properties {
                version?: (string|null);
                profiles?: (string[]|null);
                snapshot?: (boolean|null);
                properties?: (confwire.v1.ShownProperty.$Properties[]|null);
                removed?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.WatchResponse.$Properties;
        }

        interface IWatchDetailsRequest extends confwire.v1.WatchDetailsRequest.$Properties {
        }

        class WatchDetailsRequest {
            constructor(properties?: confwire.v1.WatchDetailsRequest.$Properties);
            $unknowns?: Uint8Array[];
            app: string;
            profiles: string[];
            reveal: boolean;
            static encode(message: confwire.v1.WatchDetailsRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.WatchDetailsRequest & confwire.v1.WatchDetailsRequest.$Shape;
        }

        namespace WatchDetailsRequest {
            interface $Properties {
                app?: (string|null);
                profiles?: (string[]|null);
                reveal?: (boolean|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.WatchDetailsRequest.$Properties;
        }

        interface IWatchDetailsResponse extends confwire.v1.WatchDetailsResponse.$Properties {
        }

        class WatchDetailsResponse {
            constructor(properties?: confwire.v1.WatchDetailsResponse.$Properties);
            $unknowns?: Uint8Array[];
            snapshot: boolean;
            properties: confwire.v1.DetailedProperty.$Properties[];
            removed: string[];
            static encode(message: confwire.v1.WatchDetailsResponse.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.WatchDetailsResponse & confwire.v1.WatchDetailsResponse.$Shape;
        }

        namespace WatchDetailsResponse {
            interface $Properties {
                snapshot?: (boolean|null);
                properties?: (confwire.v1.DetailedProperty.$Properties[]|null);
                removed?: (string[]|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.WatchDetailsResponse.$Properties;
        }

        interface IDetailedProperty extends confwire.v1.DetailedProperty.$Properties {
        }

        class DetailedProperty {
            constructor(properties?: confwire.v1.DetailedProperty.$Properties);
            $unknowns?: Uint8Array[];
            property?: (confwire.v1.ShownProperty.$Properties|null);
            template: string;
            reads: string[];
            shadowed: confwire.v1.ShadowedValue.$Properties[];
            stored: boolean;
            storedProfile: string;
            static encode(message: confwire.v1.DetailedProperty.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.DetailedProperty & confwire.v1.DetailedProperty.$Shape;
        }

        namespace DetailedProperty {
            interface $Properties {
                property?: (confwire.v1.ShownProperty.$Properties|null);
                template?: (string|null);
                reads?: (string[]|null);
                shadowed?: (confwire.v1.ShadowedValue.$Properties[]|null);
                stored?: (boolean|null);
                storedProfile?: (string|null);
                $unknowns?: Uint8Array[];
            }
            type $Shape = confwire.v1.DetailedProperty.$Properties;
        }
    }
}
