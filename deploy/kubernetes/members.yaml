# The nodes find each other by this name.
apiVersion: v1
kind: Service
metadata:
  name: pinchlab-members
spec:
  clusterIP: None
  # A node is ready only after it has joined, so the first ones would never meet.
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: pinchlab
  ports:
    - { name: members, port: 5701, targetPort: members }
