package example;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.jcraft.jsch.ChannelSftp;
import com.jcraft.jsch.JSch;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.List;

/** A host that one test has to itself, as POST /api/sandboxes describes it. */
record Sandbox(String name, String url, String token, Ports ports, String userSuffix) {
  record Ports(int sftp) {}

  Api api() {
    return new Api(url, token);
  }

  /** Uploads a transmission as the demo's signon 2001, and gives the records of its reply. */
  List<String> send(String function, List<String> records) throws Exception {
    var ssh = new JSch().getSession("2001" + userSuffix, URI.create(url).getHost(), ports.sftp());
    ssh.setPassword("ALDER1");
    // Any host key is accepted. Outside a test, use setKnownHosts.
    ssh.setConfig("StrictHostKeyChecking", "no");
    ssh.connect(30_000);
    try {
      var sftp = (ChannelSftp) ssh.openChannel("sftp");
      sftp.connect();
      var data = (String.join("\n", records) + "\n").getBytes(US_ASCII);
      sftp.put(new ByteArrayInputStream(data), "/in/" + function + "/test.txt");
      try (var reply = sftp.get("/reply/" + function + "/test.txt")) {
        return new String(reply.readAllBytes(), US_ASCII).lines().toList();
      }
    } finally {
      ssh.disconnect();
    }
  }
}
