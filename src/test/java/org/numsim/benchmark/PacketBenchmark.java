package org.numsim.benchmark;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.numsim.io.Scenarios;
import org.numsim.network.Scenario;
import org.numsim.tcp.Overrides;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.packet.PacketSimulator;

/**
 * Packets for each CPU second beside ns-3, and memory as the run goes on. Two Reno flows share a
 * DropTail link that sends 1,000 packets a second. Our time is that of the whole process, so it
 * includes the compiler and the garbage collector.
 */
public final class PacketBenchmark {
  private static final double PACKETS_A_SECOND = 1000;
  private static final int NS3_SECONDS = 300;

  private static final String SCENARIO =
      """
      links:
        - {id: L, capacity: 12 Mbps, delay: 5 ms, buffer: 80, queue: droptail}
      flows:
        - {id: near, path: [L], tcp: reno, rtt: 40 ms}
        - {id: far, path: [L], tcp: reno, rtt: 120 ms}
      """;

  private static final String NS3_SCENARIO =
      """
      run duration=%d packet=1500
      link id=L mbps=12 delay=0.005 buffer=80 queue=droptail
      flow id=near path=L tcp=reno rtt=0.04 start=0
      flow id=far path=L tcp=reno rtt=0.12 start=0
      """
          .formatted(NS3_SECONDS);

  private PacketBenchmark() {}

  public static void main(String[] args) throws IOException {
    Scenario scenario = Scenarios.parse("pair.yaml", SCENARIO);
    TcpModel model = new TcpModel(scenario, scenario.network(), Overrides.NONE);
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long began = system.getProcessCpuTime();
    PacketSimulator simulator = new PacketSimulator(model, 1);
    simulator.advance(1e7 / PACKETS_A_SECOND);
    double seconds = (system.getProcessCpuTime() - began) / 1e9;
    long sent = Arrays.stream(simulator.counters().sent()).sum();
    System.out.printf("numsim: %,d packets, %,.0f for each CPU second%n", sent, sent / seconds);
    ns3Speed()
        .ifPresent(
            speed ->
                System.out.printf(
                    "ns-3:   %,.0f for each CPU second; numsim is %.0f times as fast%n",
                    speed, sent / seconds / speed));
    printMemory(model);
  }

  private static void printMemory(TcpModel model) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    PacketSimulator simulator = new PacketSimulator(model, 1);
    System.out.printf("%12s %18s %18s%n", "packets", "allocated (bytes)", "heap in use (MB)");
    long allocated = 0;
    for (double packets = 1e5; packets <= 1e8; packets *= 10) {
      long before = threads.getCurrentThreadAllocatedBytes();
      simulator.advance(packets / PACKETS_A_SECOND);
      allocated += threads.getCurrentThreadAllocatedBytes() - before;
      System.gc();
      long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      System.out.printf("%,12.0f %,18d %18.1f%n", packets, allocated, heap / 1e6);
    }
  }

  /** Builds and runs the driver. The shell's {@code times} gives the CPU time of its children. */
  private static OptionalDouble ns3Speed() throws IOException {
    Path driver = Peer.DRIVERS.resolve("ns3/peer.cc");
    Path program = Child.WORK.resolve("ns3_peer");
    List<Object> build =
        new ArrayList<>(List.of("g++", "-std=c++17", "-O2", "-o", program, driver));
    for (String module :
        List.of(
            "applications", "internet", "point-to-point", "traffic-control", "network", "core")) {
      build.add("-lns3-" + module);
    }
    if (Child.run(null, build.toArray()).status() != 0) {
      System.out.println("Peer not found: ns-3 needs g++ and libns3-dev");
      return OptionalDouble.empty();
    }
    Path input = Files.writeString(Child.WORK.resolve("ns3.txt"), NS3_SCENARIO);
    List<String> lines =
        Child.run(input, "sh", "-c", "\"$0\" && times", program).succeeded().out().lines().toList();
    double mbps =
        lines.stream()
            .filter(line -> line.contains("sent_mbps"))
            .mapToDouble(line -> Double.parseDouble(line.split("\t", -1)[3]))
            .sum();
    // The last line has the user and the system time, as in "0m6.81s 0m0.02s".
    double[] parts =
        Arrays.stream(lines.get(lines.size() - 1).split("[ms] ?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double seconds = 60 * (parts[0] + parts[2]) + parts[1] + parts[3];
    return OptionalDouble.of(mbps / 12 * PACKETS_A_SECOND * NS3_SECONDS / seconds);
  }
}
