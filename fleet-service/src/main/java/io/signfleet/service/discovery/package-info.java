/** Cards that a search has found, or that have dialled in. They get no content until they are adopted as screens. */
package io.signfleet.service.discovery;
