# kubectl apply --kustomize deploy/kubernetes. See docs/deployment.md for the secrets that it needs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: pinchlab

resources:
  - namespace.yaml
  - members.yaml
  - gateway.yaml
  - worker.yaml
  - ingress.yaml
  - network-policy.yaml

# Put the name that you pushed the image under here.
images:
  - name: pinchlab
    newName: pinchlab
    newTag: 0.1.0

# What all nodes share. A change gives the map a new name, which restarts them in turn.
configMapGenerator:
  - name: pinchlab
    literals:
      - PINCHLAB_MEMBERS_DNS=pinchlab-members
      - PINCHLAB_BUS_CERTIFICATE=/etc/pinchlab/bus/node.pem
      - PINCHLAB_BUS_KEY=/etc/pinchlab/bus/node.key
      - PINCHLAB_BUS_CA=/etc/pinchlab/bus/ca.pem
      - PINCHLAB_MONITOR_HOST=0.0.0.0
      - PINCHLAB_MONITOR_PORT=9090
