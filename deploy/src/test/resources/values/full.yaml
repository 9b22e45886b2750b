image: {repository: signs/signfleet, tag: "1.0", pullSecrets: [pull]}
database: {url: "postgresql://signs:secret@db:5432/signs"}
settings:
  SIGNFLEET_MQTT_TTL_SECONDS: 31000000
  SIGNFLEET_MQTT_TOPICS: "$(share)/#, a: b"
secrets:
  SIGNFLEET_ADMIN_PASSWORD: "it's \"密码\"\n$(x)"
existingSecret: ours
replicas: 3
nodeSelector: {pool: signs}
tolerations: [{key: signs, operator: Exists}]
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: zone, operator: In, values: [a]}]}]
podAnnotations: {team: signs}
podLabels: {team: signs, app.kubernetes.io/component: other}
extraVolumes: [{name: trust, configMap: {name: trust}}]
extraVolumeMounts: [{name: trust, mountPath: /etc/trust}]
service: {port: 443, annotations: {team: signs}}
tls: {existingSecret: inner}
trustedProxies: [192.0.2.0/24, "2001:db8::/32"]
ingress: {enabled: true, className: nginx, host: signs.example.org, tlsSecret: outer}
dialIn: {enabled: true, port: 6005, annotations: {team: signs}, allowedSources: [198.51.100.0/24]}
networkPolicy:
  httpFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}]
  metricsFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
serialNodes:
  - name: depot
    machine: worker-3
    ports: [/dev/ttyUSB0, /dev/ttyUSB1]
    groups: [20]
    deviceResources: {example.org/serial: 2}
  - name: quay
    machine: "7"
    ports: [/dev/ttyUSB0, /dev/serial/by-id/usb-quay]
    groups: [18]
    privileged: true
    tolerations: [{key: edge, operator: Exists}]
