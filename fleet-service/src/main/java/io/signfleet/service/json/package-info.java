/** How values are spelled in JSON, in the API and in the database. */
package io.signfleet.service.json;
