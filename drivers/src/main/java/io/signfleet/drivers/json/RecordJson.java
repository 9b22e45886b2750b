package io.signfleet.drivers.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.PolymorphicTypeValidator;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.impl.LaissezFaireSubTypeValidator;
import com.fasterxml.jackson.databind.jsontype.impl.TypeIdResolverBase;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records to JSON and back. Bytes are hex, and enum constants kebab-case. A field that has several forms names its own in
 * {@code "@type"}.
 */
public final class RecordJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModules(new Jdk8Module(), new JavaTimeModule())
            .addModule(new SimpleModule("bytes")
                    .addSerializer(Bytes.class, ToStringSerializer.instance)
                    .addDeserializer(Bytes.class, new Hex()))
            .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .enumNamingStrategy(EnumNamingStrategies.KebabCaseStrategy.INSTANCE)
            .setDefaultTyping(new Forms())
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL))
            .withConfigOverride(
                    Optional.class, optional -> optional.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(
                    OptionalInt.class,
                    optional -> optional.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    private RecordJson() {}

    public static JsonNode write(Record record) {
        return MAPPER.valueToTree(record);
    }

    /** A field that holds a request, as in a batch file, may be any of the model's commands. */
    static <T> T read(JsonNode json, Class<T> type, Model model) throws IOException {
        return MAPPER.readerFor(type).withAttribute(Model.class, model).readValue(json);
    }

    private static final class Hex extends FromStringDeserializer<Bytes> {
        Hex() {
            super(Bytes.class);
        }

        @Override
        protected Bytes _deserialize(String hex, DeserializationContext context) {
            return Bytes.fromHex(hex);
        }

        @Override
        public Object getEmptyValue(DeserializationContext context) {
            return Bytes.EMPTY;
        }

        @Override
        protected Object _deserializeFromEmptyString(DeserializationContext context) {
            return Bytes.EMPTY;
        }
    }

    /** Tags the values of our own interfaces. Only the records that {@link FormNames} lists can be made from a tag. */
    private static final class Forms extends ObjectMapper.DefaultTypeResolverBuilder {
        Forms() {
            super(ObjectMapper.DefaultTyping.OBJECT_AND_NON_CONCRETE, LaissezFaireSubTypeValidator.instance);
            init(JsonTypeInfo.Id.CUSTOM, null)
                    .inclusion(JsonTypeInfo.As.PROPERTY)
                    .typeProperty("@type");
        }

        @Override
        public boolean useForType(JavaType type) {
            return type.isInterface() && type.getRawClass().getName().startsWith("io.signfleet.");
        }

        @Override
        protected TypeIdResolver idResolver(
                MapperConfig<?> config,
                JavaType base,
                PolymorphicTypeValidator validator,
                Collection<NamedType> subtypes,
                boolean forWriting,
                boolean forReading) {
            return new FormNames(base.getRawClass());
        }
    }

    private static final class FormNames extends TypeIdResolverBase {
        private final Class<?> base;

        FormNames(Class<?> base) {
            this.base = base;
        }

        @Override
        public String idFromValue(Object value) {
            return value.getClass().getSimpleName();
        }

        @Override
        public String idFromValueAndType(Object value, Class<?> type) {
            return type.getSimpleName();
        }

        @Override
        public @Nullable JavaType typeFromId(DatabindContext context, String name) {
            Stream<Class<?>> commands = ((Model) context.getAttribute(Model.class))
                    .commands().stream().map(CommandType::type);
            return Stream.concat(formsOf(base), commands)
                    .filter(form -> form.getSimpleName().equals(name) && base.isAssignableFrom(form))
                    .findFirst()
                    .map(context::constructType)
                    .orElse(null);
        }

        @Override
        public JsonTypeInfo.Id getMechanism() {
            return JsonTypeInfo.Id.CUSTOM;
        }

        private static Stream<Class<?>> formsOf(Class<?> type) {
            return type.isSealed()
                    ? Stream.of(type.getPermittedSubclasses()).flatMap(FormNames::formsOf)
                    : Stream.of(type);
        }
    }
}
