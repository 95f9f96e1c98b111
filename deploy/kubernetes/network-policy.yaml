# Hazelcast's port has no authentication, so this is all that guards it. The cluster's network must enforce policies.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinchlab-nodes
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: pinchlab }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: pinchlab }
      ports: [{ port: 5701 }, { port: 5702 }]
    - from:
        - namespaceSelector:
            matchLabels: { pinchlab-monitoring: "true" }
      ports: [{ port: 9090 }]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: pinchlab }
      ports: [{ port: 5701 }, { port: 5702 }]
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinchlab-gateways
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: pinchlab
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress, Egress]
  ingress:
    # Only the ingress controller, since a gateway trusts X-Forwarded-For.
    - from:
        - namespaceSelector:
            matchLabels: { pinchlab-ingress: "true" }
      ports: [{ port: 8080 }]
  egress:
    # PostgreSQL, wherever it is. Narrow this with a `to` of your own.
    - ports: [{ port: 5432 }]
    # Learning platforms, for LTI.
    - ports: [{ port: 443 }]
