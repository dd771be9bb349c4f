# A few daemons for every service of a cluster, behind TLS and tokens.
# They need the Secrets etcd-client, confwire-tls and confwire-credentials; see docs/deployment.md.
apiVersion: v1
kind: ConfigMap
metadata:
  name: confwire-config
data:
  application.yml: |
    logging:
      level:
        root: info
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: confwire
spec:
  replicas: 3
  selector:
    matchLabels: { app: confwire }
  template:
    metadata:
      labels: { app: confwire }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "7402"
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app: confwire }
      containers:
        - name: confwire
          image: confwire:0.1.0
          args:
            - serve
            - --config=/etc/confwire
            - --data-dir=/var/lib/confwire
            - --etcd=https://etcd.etcd.svc:2379
            - --etcd-ca=/run/secrets/etcd/ca.crt
            - --etcd-cert=/run/secrets/etcd/tls.crt
            - --etcd-key=/run/secrets/etcd/tls.key
            - --listen=0.0.0.0:7400
            - --http=0.0.0.0:7401
            - --probes=0.0.0.0:7402
            - --tls-cert=/run/secrets/tls/tls.crt
            - --tls-key=/run/secrets/tls/tls.key
            - --token-file=/run/secrets/confwire/tokens.json
            - --key-file=/run/secrets/confwire/keys.json
            - --max-instances=10000
          ports:
            - { name: grpc, containerPort: 7400 }
            - { name: https, containerPort: 7401 }
            - { name: probes, containerPort: 7402 }
          readinessProbe:
            httpGet: { path: /readyz, port: probes }
            periodSeconds: 2
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /healthz, port: probes }
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /etc/confwire, readOnly: true }
            - { name: data, mountPath: /var/lib/confwire }
            - { name: etcd, mountPath: /run/secrets/etcd, readOnly: true }
            - { name: tls, mountPath: /run/secrets/tls, readOnly: true }
            - { name: credentials, mountPath: /run/secrets/confwire, readOnly: true }
      volumes:
        - name: config
          configMap: { name: confwire-config }
        - name: data
          emptyDir: { sizeLimit: 1Gi }
        - name: etcd
          secret: { secretName: etcd-client, defaultMode: 288 } # 0440
        - name: tls
          secret: { secretName: confwire-tls, defaultMode: 288 }
        - name: credentials
          secret: { secretName: confwire-credentials, defaultMode: 288 }
---
apiVersion: v1
kind: Service
metadata:
  name: confwire
spec:
  selector: { app: confwire }
  ports:
    - { name: grpc, port: 7400, targetPort: grpc }
    - { name: https, port: 7401, targetPort: https }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: confwire
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: confwire }
