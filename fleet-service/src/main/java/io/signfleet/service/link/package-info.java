/** The links that the dispatcher and searches share. */
package io.signfleet.service.link;
