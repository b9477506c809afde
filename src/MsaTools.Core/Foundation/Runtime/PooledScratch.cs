using System.Buffers;

namespace MsaTools.Foundation.Runtime;

/// <summary>Working memory of four-byte values for a kernel that runs very often, given back all at once.</summary>
/// <remarks>
/// Memory from <see cref="Scratch"/> returns to the system, and faulting it in again can cost more than the kernel.
/// </remarks>
internal sealed unsafe class PooledScratch : IDisposable
{
    private readonly List<(float[] Block, MemoryHandle Pin)> _blocks = [];

    /// <summary>It holds whatever its last user left.</summary>
    [MethodImpl(Jit.Hot)]
    public float* Take(long count)
    {
        float[] block = ArrayPool<float>.Shared.Rent(checked((int)count));
        var pin = block.AsMemory().Pin();
        _blocks.Add((block, pin));
        return (float*)pin.Pointer;
    }

    [MethodImpl(Jit.Hot)]
    public float* Filled(long count, float value)
    {
        float* block = Take(count);
        new Span<float>(block, (int)count).Fill(value);
        return block;
    }

    public void Dispose()
    {
        foreach (var (block, pin) in _blocks)
        {
            pin.Dispose();
            ArrayPool<float>.Shared.Return(block);
        }
        _blocks.Clear();
    }
}
