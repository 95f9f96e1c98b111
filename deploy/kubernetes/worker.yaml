apiVersion: apps/v1
kind: Deployment
metadata:
  name: pinchlab-worker
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: pinchlab
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: pinchlab
        app.kubernetes.io/component: worker
    spec:
      # A Service named pinchlab would set PINCHLAB_PORT to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/component: worker
      containers:
        - name: pinchlab
          image: pinchlab
          envFrom:
            - configMapRef: { name: pinchlab }
          env:
            - name: PINCHLAB_ROLES
              value: grading,engines
            - name: PINCHLAB_CLUSTER_HOST
              valueFrom:
                fieldRef: { fieldPath: status.podIP }
          ports:
            - { name: members, containerPort: 5701 }
            - { name: bus, containerPort: 5702 }
            - { name: monitor, containerPort: 9090 }
          startupProbe:
            httpGet: { path: /health/live, port: monitor }
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: { path: /health/live, port: monitor }
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/serving, port: monitor }
            periodSeconds: 2
            timeoutSeconds: 2
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: bus, mountPath: /etc/pinchlab/bus, readOnly: true }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: bus
          secret: { secretName: pinchlab-bus, defaultMode: 288 } # 0440
        - name: tmp
          emptyDir: { sizeLimit: 256Mi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: pinchlab-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: pinchlab
      app.kubernetes.io/component: worker
