/** The command line, and starting and stopping the service with its database. */
package io.signfleet.service.cli;
