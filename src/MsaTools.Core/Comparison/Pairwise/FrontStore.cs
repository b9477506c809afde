using System.Runtime.InteropServices;

namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// The furthest columns for diagonals Low to High at one penalty. The gap states follow a stride apart; the stride is 0
/// where no path has this penalty.
/// </summary>
internal readonly unsafe struct Front(int* origin, int stride, int low, int high)
{
    /// <summary>Where diagonal 0 would lie.</summary>
    public readonly int* Origin = origin;
    public readonly int Stride = stride;
    public readonly int Low = low;
    public readonly int High = high;

    public bool Exists => Stride > 0;
}

/// <summary>Numbered buffers for fronts, which are kept from one pair to the next.</summary>
internal sealed unsafe class FrontStore(int states, int margin) : IDisposable
{
    public const int Unreached = int.MinValue / 2;

    private (nint Cells, int Capacity)[] _slots = new (nint, int)[64];

    /// <summary>Room for a front, in the place of the one that the slot held.</summary>
    [MethodImpl(Jit.Hot)]
    public Front Take(int slot, int low, int high)
    {
        if (slot >= _slots.Length)
        {
            Array.Resize(ref _slots, 2 * slot);
        }
        int stride = high - low + 1 + margin;
        int size = (stride * states) + margin;
        ref var room = ref _slots[slot];
        if (size > room.Capacity)
        {
            NativeMemory.Free((void*)room.Cells);

            // Cleared first, so that a failed allocation leaves nothing to free twice. The next front will be a little
            // wider.
            room = default;
            int capacity = size + (size / 8);
            room = ((nint)NativeMemory.Alloc((nuint)capacity, sizeof(int)), capacity);
        }
        return new Front((int*)room.Cells + margin - low, stride, low, high);
    }

    /// <summary>
    /// Unreached entries around each state let the next fronts be read in whole vectors with no range checks.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public void Fence(Front front)
    {
        for (int state = 0; state <= states; state++)
        {
            new Span<int>(front.Origin + (state * front.Stride) + front.Low - margin, margin).Fill(Unreached);
        }
    }

    public void Dispose()
    {
        Array.ForEach(_slots, slot => NativeMemory.Free((void*)slot.Cells));
        Array.Clear(_slots);
    }
}
