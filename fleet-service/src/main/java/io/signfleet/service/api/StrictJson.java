package io.signfleet.service.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.signfleet.content.ContentException;
import io.signfleet.service.json.Json;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.stream.Collectors;

/** A misspelt or mistyped field is an error, never a silent default: a schedule that is ignored shows at all times. */
@Singleton
class StrictJson implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.withCommonSpelling(mapper)
                .registerModule(new SimpleModule("strict").addDeserializer(String.class, new StorableText()))
                .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
    }

    /** Jackson's own messages speak of Java classes. */
    static Problem.FieldError explain(JsonProcessingException e, String within) {
        var path = new StringBuilder(within);
        if (e instanceof JsonMappingException mapping) {
            for (JsonMappingException.Reference step : mapping.getPath()) {
                path.append(step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName());
            }
        }
        if (e.getCause() instanceof ContentException content) {
            return new Problem.FieldError(
                    path.append('.').append(content.field()).substring(1), content.problem());
        }
        return new Problem.FieldError(path.isEmpty() ? "body" : path.substring(1), messageFor(e));
    }

    private static String messageFor(JsonProcessingException e) {
        if (e instanceof UnrecognizedPropertyException unknown) {
            return unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", ", "is not a known field; the fields here are ", ""));
        }
        if (e instanceof InvalidNullException) {
            return "must not be null";
        }
        if (e instanceof InvalidTypeIdException) {
            return "must name one of its forms in @type";
        }
        if (e instanceof ValueInstantiationException && e.getCause() != null) {
            return String.valueOf(e.getCause().getMessage());
        }
        if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return Parameters.expectation(mismatch.getTargetType());
        }
        if (e.getCause() instanceof InputCoercionException) {
            return "is too large a number";
        }
        if (e instanceof JsonParseException || e.getCause() instanceof JsonParseException) {
            String where = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            return "is not valid JSON" + where + ": "
                    + e.getOriginalMessage().replaceFirst("(?s)[:(\n].*", "").strip();
        }
        return e.getOriginalMessage();
    }

    private static final class StorableText extends StringDeserializer {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            String text = super.deserialize(parser, context);
            if (!Api.isStorable(text)) {
                throw JsonMappingException.from(parser, Api.NOT_STORABLE);
            }
            return text;
        }
    }
}
