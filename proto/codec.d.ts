import * as $protobuf from "protobufjs";
import Long = require("long");

export namespace confwire {

    namespace v1 {

        interface IConnectRequest extends confwire.v1.ConnectRequest.$Properties {
        }

        class ConnectRequest {
            constructor(properties?: confwire.v1.ConnectRequest.$Properties);
            $unknowns?: Uint8Array[];
            hello?: (confwire.v1.Hello.$Properties|null);
            answer?: (confwire.v1.Answer.$Properties|null);
            plan?: (confwire.v1.Plan.$Properties|null);
            report?: (confwire.v1.Report.$Properties|null);
            kind?: ("hello"|"answer"|"plan"|"report");
            static encode(message: confwire.v1.ConnectRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ConnectRequest & confwire.v1.ConnectRequest.$Shape;
        }

        namespace ConnectRequest {
            interface $Properties {
                hello?: (confwire.v1.Hello.$Properties|null);
                answer?: (confwire.v1.Answer.$Properties|null);
                plan?: (confwire.v1.Plan.$Properties|null);
                report?: (confwire.v1.Report.$Properties|null);
                kind?: ("hello"|"answer"|"plan"|"report");
                $unknowns?: Uint8Array[];
            }
            type $Shape = {
              hello?: confwire.v1.Hello.$Shape|null;
              answer?: confwire.v1.Answer.$Shape|null;
              plan?: confwire.v1.Plan.$Shape|null;
              report?: confwire.v1.Report.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ kind?: undefined; hello?: null; answer?: null; plan?: null; report?: null }|{ kind?: "hello"; hello: confwire.v1.Hello.$Shape; answer?: null; plan?: null; report?: null }|{ kind?: "answer"; hello?: null; answer: confwire.v1.Answer.$Shape; plan?: null; report?: null }|{ kind?: "plan"; hello?: null; answer?: null; plan: confwire.v1.Plan.$Shape; report?: null }|{ kind?: "report"; hello?: null; answer?: null; plan?: null; report: confwire.v1.Report.$Shape })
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
            static encode(message: confwire.v1.ConditionalEntry.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): confwire.v1.ConditionalEntry & confwire.v1.ConditionalEntry.$Shape;
        }

        namespace ConditionalEntry {
            interface $Properties {
                name?: (string|null);
                matched?: (confwire.v1.Verdict.$Properties[]|null);
                notMatched?: (confwire.v1.Verdict.$Properties[]|null);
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
    }
}
