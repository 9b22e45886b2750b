# All that can be left to the cluster, or turned off.
image: {repository: signfleet}
database: {existingSecret: postgres-app}
existingSecret: ours
replicas: 1
disruptionBudget: {enabled: false}
networkPolicy: {enabled: false}
podSecurityContext: {runAsUser: null, runAsGroup: null, fsGroup: null}
dialIn: {enabled: true, type: NodePort, nodePort: 30700, allowedSources: [0.0.0.0/0]}
