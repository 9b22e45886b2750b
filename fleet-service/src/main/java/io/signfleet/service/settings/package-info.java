/** What an operator can set, read and checked once, before anything starts. */
package io.signfleet.service.settings;
