import com.jcraft.jsch.ChannelSftp;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.Session;

/** A day's work with JSch. The argument is the port. */
public class Day {
  public static void main(String[] args) throws Exception {
    JSch jsch = new JSch();
    jsch.setKnownHosts("known_hosts");
    Session session = jsch.getSession("2001", "127.0.0.1", Integer.parseInt(args[0]));
    session.setConfig("StrictHostKeyChecking", "yes");
    session.setPassword("ALDER1");
    session.connect();
    try {
      ChannelSftp sftp = (ChannelSftp) session.openChannel("sftp");
      sftp.connect();
      sftp.cd("in/RTP5");
      // The names that Spring Integration uses.
      sftp.put("day.txt", "day.txt.writing");
      sftp.rename("day.txt.writing", "day.txt");
      for (Object listed : sftp.ls("/reply/RTP5")) {
        ChannelSftp.LsEntry entry = (ChannelSftp.LsEntry) listed;
        System.out.println(entry.getAttrs().getSize() + " " + entry.getFilename());
      }
      sftp.get("/reply/RTP5/day.txt", "reply");
      sftp.get("/out/ELPA", "elpa");
    } finally {
      session.disconnect();
    }
  }
}
