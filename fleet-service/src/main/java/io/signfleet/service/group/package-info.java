/** Groups: screens listed by hand, plus all that carry one of the group's tags. */
package io.signfleet.service.group;
