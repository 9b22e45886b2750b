{{- if .Values.networkPolicy.enabled }}
{{- /* Policies add up: the first closes all pods, and the second opens the replicas. */}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "signfleet.metadata" (list . "") | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "signfleet.allPods" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
  {{- with .Values.networkPolicy.metricsFrom }}
  ingress:
    - ports: [{port: http, protocol: TCP}]
      from: {{- toYaml . | nindent 8 }}
  {{- end }}
  egress:
    {{- /* To any address, as a cluster's name server often has a link-local one. */}}
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- with .Values.networkPolicy.egress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "signfleet.metadata" (list . "-replicas") | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "signfleet.replicas" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: http, protocol: TCP}]
      {{- with .Values.networkPolicy.httpFrom }}
      from: {{- toYaml . | nindent 8 }}
      {{- end }}
    {{- if .Values.dialIn.enabled }}
    - ports: [{port: dial-in, protocol: TCP}]
      from:
        {{- range .Values.dialIn.allowedSources }}
        - ipBlock: {cidr: {{ quote . }}}
        {{- end }}
    {{- end }}
{{- end }}
