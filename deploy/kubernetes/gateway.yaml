apiVersion: apps/v1
kind: Deployment
metadata:
  name: pinchlab-gateway
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: pinchlab
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: pinchlab
        app.kubernetes.io/component: gateway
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
              app.kubernetes.io/component: gateway
      containers:
        - name: pinchlab
          image: pinchlab
          envFrom:
            - configMapRef: { name: pinchlab }
          env:
            - name: PINCHLAB_ROLES
              value: gateway,classroom,analytics
            - name: PINCHLAB_CLUSTER_HOST
              valueFrom:
                fieldRef: { fieldPath: status.podIP }
            - name: PINCHLAB_DATABASE
              valueFrom:
                secretKeyRef: { name: pinchlab-database, key: url }
            - name: PINCHLAB_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: { name: pinchlab-database, key: password }
            - name: PINCHLAB_BEHIND_PROXY
              value: "true"
            # The ingress goes on sending requests for a moment after a pod is told to stop.
            - name: PINCHLAB_DRAIN_SECONDS
              value: "8"
          ports:
            - { name: http, containerPort: 8080 }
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
          # Not /health/ready: with no grader alive, a gateway must still take submissions.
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
  name: pinchlab-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: pinchlab
      app.kubernetes.io/component: gateway
---
apiVersion: v1
kind: Service
metadata:
  name: pinchlab-gateway
spec:
  selector:
    app.kubernetes.io/name: pinchlab
    app.kubernetes.io/component: gateway
  ports:
    - { name: http, port: 80, targetPort: http }
