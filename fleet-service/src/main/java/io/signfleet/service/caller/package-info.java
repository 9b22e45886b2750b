/** Who is asking, what their role allows, and which screens they may reach. How they proved it is in {@code access}. */
package io.signfleet.service.caller;
