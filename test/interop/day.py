"""A day's work with paramiko. Arguments: the port, a private key to try first, and perhaps a password."""
import sys

import paramiko

port, key_file, *password = sys.argv[1:]
key = paramiko.RSAKey.from_private_key_file(key_file)
with paramiko.SSHClient() as ssh:
    ssh.load_host_keys("known_hosts")
    ssh.connect("127.0.0.1", int(port), "2001", *password, pkey=key, look_for_keys=False, allow_agent=False)
    with ssh.open_sftp() as sftp:
        sftp.chdir("in/RTP5")
        # put ends by comparing the remote file's size with what it sent.
        sftp.put("day.txt", "day.tmp" if password else "day.txt")
        if password:
            sftp.posix_rename("day.tmp", "day.txt")
        sftp.utime("day.txt", None)
        for entry in sftp.listdir_attr("/reply/RTP5"):
            print(entry.st_size, entry.filename)
        sftp.get("/reply/RTP5/day.txt", "reply")
        sftp.get("/out/ELPA", "elpa")
