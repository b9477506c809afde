namespace MsaTools.Foundation.Runtime;

/// <summary>
/// How much memory is left, under the machine's size, a container's limit and a cap on the runtime's heap.
/// </summary>
/// <remarks>
/// The runtime measures the load at each collection. It counts the whole machine or container, so it says nothing of
/// the room under a heap cap.
/// </remarks>
internal static class FreeMemory
{
    /// <summary>On a busy machine, a job may still take this part of it.</summary>
    private const int LeastShare = 16;

    /// <summary>The bytes that objects can still take.</summary>
    public static long ForObjects =>
        Math.Clamp(Latest().TotalAvailableMemoryBytes - GC.GetTotalMemory(forceFullCollection: false), 0, OutsideHeap);

    /// <summary>
    /// The bytes until the machine or container reaches the load that the runtime regards as high, about nine tenths.
    /// </summary>
    public static long OutsideHeap
    {
        get
        {
            var latest = Latest();
            return Math.Max(
                latest.HighMemoryLoadThresholdBytes - latest.MemoryLoadBytes,
                latest.HighMemoryLoadThresholdBytes / LeastShare
            );
        }
    }

    /// <summary>Garbage counts as used until it is collected, so a refusal is checked again after that.</summary>
    public static bool HasRoomFor(double bytes)
    {
        if (bytes > ForObjects)
        {
            GC.Collect();
        }
        return bytes <= ForObjects;
    }

    private static GCMemoryInfo Latest()
    {
        if (GC.CollectionCount(0) == 0)
        {
            GC.Collect(0);
        }
        return GC.GetGCMemoryInfo();
    }
}
