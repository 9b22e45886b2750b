package io.signfleet.service.calendar;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "calendar")
class CalendarEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";

    @ColumnTransformer(read = "cast(entries as text)", write = "cast(cast(? as text) as jsonb)")
    String entries = "[]";
}
