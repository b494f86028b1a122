"""Writes the ROS 1 bags of RosBagTest, to be gzipped, with Debian's python3-rosbag, python3-sensor-msgs and
python3-nav-msgs. The drive is simulated: 30 s to the left round a circle of 100 m at 12 m/s."""

import math

import genpy
import rosbag
from geometry_msgs.msg import Twist
from nav_msgs.msg import Odometry
from sensor_msgs.msg import Imu, NavSatFix
from std_msgs.msg import String

START = 1715680800


def stamped(message, tenth, clock=START):
    message.header.stamp = genpy.Time(clock + tenth // 10, tenth % 10 * 10**8)
    message.header.frame_id = "car"
    return message


def fix(tenth, north=0):
    angle = 0.012 * tenth
    message = stamped(NavSatFix(), tenth)
    message.status.status = -1 if tenth == 100 else 2
    message.latitude = 48.5 + north + 100 * math.sin(angle) / 111200
    message.longitude = 9.2 + 100 * (math.cos(angle) - 1) / 73900
    message.altitude = 447.9
    message.position_covariance = [0.0004, 0, 0, 0, 0.0004, 0, 0, 0, 1]
    message.position_covariance_type = 2
    return message


def imu(tenth, clock=START, gravity=-9.81):
    """Its z axis points down."""
    message = stamped(Imu(), tenth, clock)
    message.angular_velocity.z = -0.12
    message.linear_acceleration.z = gravity
    return message


def odometry(tenth):
    message = stamped(Odometry(), tenth)
    message.child_frame_id = "axle"
    message.twist.twist.linear.x = 12
    return message


def command(_):
    message = Twist()
    message.linear.x = 99
    return message


def write(name, compression, topics, by_topic=False):
    messages = [(tenth, topic, make) for topic, step, make in topics for tenth in range(0, 300, step)]
    with rosbag.Bag(name, "w", compression, chunk_threshold=40000) as bag:
        for tenth, topic, make in messages if by_topic else sorted(messages, key=lambda m: m[0]):
            bag.write(topic, make(tenth), genpy.Time.from_sec(START + tenth / 10 + 0.15))


DRIVE = [("/gps/fix", 10, fix), ("/imu", 5, imu), ("/odom", 5, odometry), ("/cmd_vel", 10, command),
         ("/note", 100, lambda _: String("text"))]
write("lz4.bag", "lz4", DRIVE)
write("by-topic.bag", "bz2", DRIVE, by_topic=True)
write("plain.bag", "none", DRIVE)
# Two receivers, and a gyro that counts from power-on and has gravity the wrong way round.
write("awkward.bag", "bz2", [("/front/fix", 10, fix), ("/rear/fix", 10, lambda t: fix(t, 1)),
                             ("/imu", 5, lambda t: imu(t, 500, 9.81))])
