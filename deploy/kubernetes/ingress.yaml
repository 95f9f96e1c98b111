# The controller must take bodies of 4 MiB, keep Host, send X-Forwarded-For and -Proto, and not buffer events.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: pinchlab
  annotations:
    # For the two controllers built on nginx, whose limit is 1 MiB. Others ignore these.
    nginx.ingress.kubernetes.io/proxy-body-size: 4m
    nginx.org/client-max-body-size: 4m
spec:
  tls:
    - hosts: [pinchlab.example.org]
      secretName: pinchlab-tls
  rules:
    - host: pinchlab.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: pinchlab-gateway
                port: { name: http }
