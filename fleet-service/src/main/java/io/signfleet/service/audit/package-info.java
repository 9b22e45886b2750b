/** Who changed what. Triggers write most of the log, in the transaction of the change, so that no route can forget to. */
package io.signfleet.service.audit;
