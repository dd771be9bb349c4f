# A daemon in each pod of a service, as a native sidecar (Kubernetes 1.29 or later).
# It needs the Secret etcd-client; see docs/deployment.md.
apiVersion: v1
kind: ConfigMap
metadata:
  name: orders-config
data:
  orders.yml: |
    server:
      address: 0.0.0.0
      port: 8080
    cache:
      file:
        directory: /tmp/orders-cache
  orders-prod.yml: |
    logging:
      level:
        root: info
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: orders
spec:
  replicas: 3
  selector:
    matchLabels: { app: orders }
  template:
    metadata:
      labels: { app: orders }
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
      initContainers:
        - name: confwire
          image: confwire:0.1.0
          # This makes it a sidecar: it starts before the service, and stops after it.
          restartPolicy: Always
          args:
            - serve
            - --app=orders
            - --allow-profiles=prod
            - --config=/etc/confwire
            - --data-dir=/var/lib/confwire
            - --etcd=https://etcd.etcd.svc:2379
            - --etcd-ca=/run/secrets/etcd/ca.crt
            - --etcd-cert=/run/secrets/etcd/tls.crt
            - --etcd-key=/run/secrets/etcd/tls.key
            - --listen=127.0.0.1:7400
            - --http=off
            - --probes=0.0.0.0:7402
          ports:
            - { name: probes, containerPort: 7402 }
          startupProbe:
            httpGet: { path: /readyz, port: probes }
            periodSeconds: 1
            failureThreshold: 120
          # No readiness probe: a service keeps its configuration while its daemon restarts, and should keep its traffic.
          livenessProbe:
            httpGet: { path: /healthz, port: probes }
            timeoutSeconds: 5
          resources:
            requests: { cpu: 20m, memory: 128Mi }
            limits: { memory: 256Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            # Mounted whole: a subPath never sees a ConfigMap's updates.
            - { name: config, mountPath: /etc/confwire, readOnly: true }
            - { name: data, mountPath: /var/lib/confwire }
            - { name: etcd, mountPath: /run/secrets/etcd, readOnly: true }
      containers:
        - name: orders
          image: confwire-example:0.1.0
          env:
            - { name: CONFWIRE_ADDRESS, value: "127.0.0.1:7400" }
            - { name: CONFWIRE_PROFILES_ACTIVE, value: prod }
          ports:
            - { name: http, containerPort: 8080 }
          readinessProbe:
            tcpSocket: { port: http }
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 256Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: scratch, mountPath: /tmp }
      volumes:
        - name: scratch
          emptyDir: { sizeLimit: 256Mi }
        - name: config
          configMap: { name: orders-config }
        - name: data
          emptyDir: { sizeLimit: 256Mi }
        - name: etcd
          secret: { secretName: etcd-client, defaultMode: 288 } # 0440
