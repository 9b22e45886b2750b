package io.signfleet.service.cli;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.settings.StartupException;
import io.signfleet.simulator.SimulatedCard;
import io.signfleet.simulator.SimulatedSign;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** Lets other programs look at simulated cards, add some and make them misbehave, over HTTP on 127.0.0.1. */
final class Workbench {
    private static final int MAX_BODY_BYTES = 4096;

    private final List<SimulatedSign> signs;
    private final Function<JsonObject, JsonObject> adder;

    /** @param adder starts one more sign, puts it in the list, and gives the screen for it */
    Workbench(List<SimulatedSign> signs, Function<JsonObject, JsonObject> adder) {
        this.signs = signs;
        this.adder = adder;
    }

    /** Gives the port. */
    int listen(int port) {
        Vertx vertx = Vertx.vertx();
        Router router = Router.router(vertx);
        router.route().handler(BodyHandler.create(false).setBodyLimit(MAX_BODY_BYTES));
        // JSON only, which a page in a browser cannot send here unasked.
        router.post("/cards").consumes("application/json").blockingHandler(answering(this::add));
        router.get("/cards/:number")
                .blockingHandler(answering(request -> describe(signOf(request).card())));
        router.patch("/cards/:number").consumes("application/json").blockingHandler(answering(this::change));
        try {
            return vertx.createHttpServer()
                    .requestHandler(router)
                    .listen(port, "127.0.0.1")
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .actualPort();
        } catch (CompletionException e) {
            throw new StartupException("Cannot listen on 127.0.0.1:" + port + ". Set another --control-port.", e);
        }
    }

    private JsonObject add(RoutingContext request) {
        JsonObject screen = adder.apply(bodyOf(request));
        return new JsonObject().put("number", signs.size()).put("screen", screen);
    }

    private JsonObject change(RoutingContext request) {
        SimulatedSign sign = signOf(request);
        JsonObject body = bodyOf(request);
        for (String field : body.fieldNames()) {
            switch (field) {
                case "silent" -> sign.silent(body.getBoolean(field));
                case "powered" -> {
                    if (body.getBoolean(field)) {
                        sign.powerOn();
                    } else {
                        sign.powerOff();
                    }
                }
                case "clock" -> sign.card().setClock(LocalDateTime.parse(body.getString(field)));
                default -> throw new IllegalArgumentException(field + " is none of silent, powered and clock");
            }
        }
        return describe(sign.card());
    }

    private static JsonObject describe(SimulatedCard card) {
        return new JsonObject()
                .put("texts", card.texts())
                .put("on", card.isOn())
                .put("brightness", card.brightness())
                .put("clock", card.clock().toString())
                .put("flashWrites", card.flashWrites())
                .put("files", card.files())
                .put("spoken", card.spoken())
                .put("panel", Base64.getEncoder().encodeToString(card.panel().toPng()));
    }

    private SimulatedSign signOf(RoutingContext request) {
        int number = Integer.parseInt(request.pathParam("number"));
        if (number < 1 || number > signs.size()) {
            throw new IllegalArgumentException("There is no card " + number + ".");
        }
        return signs.get(number - 1);
    }

    private static JsonObject bodyOf(RoutingContext request) {
        return requireNonNullElse(request.body().asJsonObject(), new JsonObject());
    }

    private static Handler<RoutingContext> answering(Function<RoutingContext, JsonObject> work) {
        return request -> {
            JsonObject answer;
            try {
                answer = work.apply(request);
            } catch (RuntimeException e) {
                answer = new JsonObject().put("error", String.valueOf(e.getMessage()));
                request.response().setStatusCode(400);
            }
            request.json(answer);
        };
    }
}
