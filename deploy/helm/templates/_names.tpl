{{/* Short enough for "-dial-in" to fit in a service's 63 characters. Helm allows a release's name 53. */}}
{{- define "signfleet.name" -}}
{{- if contains "signfleet" .Release.Name -}}
{{ .Release.Name }}
{{- else -}}
{{ printf "%s-signfleet" .Release.Name | trunc 55 | trimSuffix "-" }}
{{- end -}}
{{- end }}

{{- define "signfleet.allPods" -}}
app.kubernetes.io/name: signfleet
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "signfleet.replicas" -}}
{{ include "signfleet.allPods" . }}
app.kubernetes.io/component: replica
{{- end }}

{{- define "signfleet.serialNodes" -}}
{{ include "signfleet.allPods" . }}
app.kubernetes.io/component: serial-node
{{- end }}

{{- define "signfleet.labels" -}}
{{ include "signfleet.allPods" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{/* Takes the root and what follows the release's name. */}}
{{- define "signfleet.metadata" -}}
{{- $root := first . -}}
name: {{ include "signfleet.name" $root }}{{ last . }}
namespace: {{ $root.Release.Namespace | quote }}
labels: {{- include "signfleet.labels" $root | nindent 2 }}
{{- end }}

{{- define "signfleet.publicUrl" -}}
{{- if .Values.settings.SIGNFLEET_PUBLIC_URL -}}
{{ .Values.settings.SIGNFLEET_PUBLIC_URL }}
{{- else if .Values.ingress.enabled -}}
{{ ternary "https" "http" .Values.ingress.https }}://{{ .Values.ingress.host }}
{{- end -}}
{{- end }}
