/** Emergency messages, which take over their screens until they are cleared or expire. */
package io.signfleet.service.emergency;
