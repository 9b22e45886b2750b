/** The card models that the drivers know, and what each can do. */
package io.signfleet.service.model;
