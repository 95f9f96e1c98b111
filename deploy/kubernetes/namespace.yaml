apiVersion: v1
kind: Namespace
metadata:
  name: pinchlab
  labels:
    pod-security.kubernetes.io/enforce: restricted
