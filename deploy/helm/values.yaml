# image.repository and a database must be given. See docs/deploying.md.

image:
  # Where you have pushed the image that deploy/Dockerfile builds.
  repository: ""
  # The chart's appVersion, if empty.
  tag: ""
  pullPolicy: IfNotPresent
  # Names of Secrets.
  pullSecrets: []

# A PostgreSQL that you run: either its url, or a Secret that holds it.
database:
  # postgresql://user:password@host:5432/db
  url: ""
  existingSecret: ""
  existingSecretKey: uri

# Variables from docs/settings.md, such as SIGNFLEET_POLL_SECONDS: 60, and JAVA_OPTS.
settings: {}
# The same, kept in a Secret: SIGNFLEET_ADMIN_PASSWORD, for one.
secrets: {}
# A Secret of your own, whose keys are such variables.
existingSecret: ""

replicas: 2
# The heap gets 60% of the limit.
resources:
  requests:
    cpu: 250m
    memory: 1Gi
  limits:
    memory: 1Gi
disruptionBudget:
  enabled: true
  maxUnavailable: 1
# How long a pod may take to start, with any change to the database's schema.
startupSeconds: 300
nodeSelector: {}
tolerations: []
affinity: {}
podAnnotations: {}
podLabels: {}
# Also for serial nodes. Set runAsUser, runAsGroup and fsGroup to null where the cluster assigns them.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
# For a trust store, for one. Also for serial nodes.
extraVolumes: []
extraVolumeMounts: []

service:
  type: ClusterIP
  port: 8080
  annotations: {}

# A kubernetes.io/tls Secret, with which the pods themselves speak TLS.
tls:
  existingSecret: ""

# Addresses or ranges whose X-Forwarded-For is believed. An ingress needs its controller's here.
trustedProxies: []

ingress:
  enabled: false
  className: ""
  host: ""
  # The Secret with the host's certificate.
  tlsSecret: ""
  # Whether browsers use https, which may also end at a load balancer or at the controller's own certificate.
  https: true
  # Any controller must pass bodies of 8 MB, and pass event streams and backups on unbuffered.
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 8m
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "300"

# A service of its own for cards that dial in.
dialIn:
  enabled: false
  type: LoadBalancer
  port: 7000
  # With the type NodePort; 0 leaves the choice to the cluster.
  nodePort: 0
  annotations: {}
  # The ranges that cards call from. It must be given, as nothing proves that a caller is a card.
  allowedSources: []

networkPolicy:
  enabled: true
  # Peers, as in a NetworkPolicy, that may use the dashboard and the API. Empty means anyone.
  httpFrom: []
  # Peers that may scrape every pod. Nobody else reaches a serial node.
  metricsFrom: []
  # Rules for the database, cards, mail, webhooks, MQTT and OIDC. These leave out only link-local addresses and AWS's
  # IPv6 metadata. Name servers are always allowed.
  egress:
    - to:
        - namespaceSelector: {}
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [169.254.0.0/16]
        - ipBlock:
            cidr: ::/0
            except: ["fe80::/10", "fd00:ec2::/32"]

# One pod each, on the machine that has the ports.
serialNodes: []
#  - name: depot  # As in the link serial:/dev/ttyUSB0@depot.
#    # Its label kubernetes.io/hostname.
#    machine: worker-3
#    ports: [/dev/ttyUSB0]
#    # The group that owns the ports there: dialout is 20 on Debian and 18 on Fedora.
#    groups: [20]
#    # Either what a device plugin calls the ports ...
#    deviceResources: {example.org/serial: 1}
#    # ... or a privileged container, into which they are mounted.
#    privileged: false
#    tolerations: []
serialNodeResources:
  requests:
    cpu: 50m
    memory: 512Mi
  limits:
    memory: 512Mi
