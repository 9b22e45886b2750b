/** Files that operators bring: pictures, fonts and firmware. Programs and jobs name them by id. */
package io.signfleet.service.upload;
