package example;

import com.google.gson.Gson;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives each test a sandbox on the server at CCFSIM_URL. Set CCFSIM_TOKEN if the server has a token. */
class SandboxExtension implements BeforeEachCallback, ParameterResolver, AfterEachCallback {
  private final Api server = new Api(
      System.getenv().getOrDefault("CCFSIM_URL", "http://127.0.0.1:8080").replaceAll("/$", ""),
      System.getenv("CCFSIM_TOKEN"));

  @Override
  public void beforeEach(ExtensionContext test) throws Exception {
    var info = server.call("POST", "/api/sandboxes", """
        {"now": "2026-03-10T10:30"}""");
    store(test).put(Sandbox.class, new Gson().fromJson(info, Sandbox.class));
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
    return parameter.getParameter().getType() == Sandbox.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext test) {
    return store(test).get(Sandbox.class);
  }

  @Override
  public void afterEach(ExtensionContext test) throws Exception {
    var sandbox = store(test).remove(Sandbox.class, Sandbox.class);
    if (sandbox != null) server.call("DELETE", "/api/sandboxes/" + sandbox.name());
  }

  private static ExtensionContext.Store store(ExtensionContext test) {
    return test.getStore(ExtensionContext.Namespace.create(SandboxExtension.class));
  }
}
