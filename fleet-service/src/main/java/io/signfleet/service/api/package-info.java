/** What all routes share: pages, problems, strict JSON and the OpenAPI document. */
package io.signfleet.service.api;
