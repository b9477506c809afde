using System.Runtime.InteropServices;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// What a <see cref="ContextNetwork"/> makes of one side: for each position, its traits and then its shifts.
/// </summary>
internal sealed class ContextReading(float[] outputs)
{
    /// <summary>
    /// Positions match better the more their traits agree. The traits are learned, and have no names.
    /// </summary>
    public const int Traits = 16;

    public const int TraitPairs = Traits / 2;

    /// <summary>
    /// As whole numbers, traits count in such parts of 1. All their products together then fit an int.
    /// </summary>
    public const float TraitSteps = 2048;

    public const int Width = Traits + ContextShifts.Fields;

    /// <summary>
    /// The last few traits count against a match, which lets the network take back what the matrix overstates.
    /// </summary>
    private const int Contrary = 4;

    public static float Sign(int trait) => trait < Traits - Contrary ? 1 : -1;

    [MethodImpl(Jit.Inline)]
    public Span<float> TraitsOf(int position) => outputs.AsSpan(position * Width, Traits);

    /// <summary>Two neighbouring traits as the halves of one number.</summary>
    [MethodImpl(Jit.Inline)]
    public int Packed(int position, int pair, float sign)
    {
        [MethodImpl(Jit.Inline)]
        int Whole(int trait) => (int)MathF.Round(sign * TraitSteps * outputs[(position * Width) + trait]);
        return (Whole(2 * pair) & ushort.MaxValue) | (Whole((2 * pair) + 1) << 16);
    }

    /// <summary>What a position adds to any match, on the scale of the traits' products.</summary>
    [MethodImpl(Jit.Inline)]
    public int WholeBias(int position) => (int)(Shifts(position).Match * TraitSteps * TraitSteps);

    [MethodImpl(Jit.Inline)]
    public ref ContextShifts Shifts(int position) =>
        ref MemoryMarshal.Cast<float, ContextShifts>(outputs.AsSpan((position * Width) + Traits, ContextShifts.Fields))[
            0
        ];
}

/// <summary>Nats in favour of each thing that can happen at a position.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ContextShifts
{
    public const int Fields = 8;

    public float Match;

    /// <summary>A gap passes over the position first, or last.</summary>
    public float ShortStart;
    public float ShortEnd;
    public float LongStart;
    public float LongEnd;

    /// <summary>These two divide the cost of extending by e to their power.</summary>
    public float ShortExtend;
    public float LongExtend;

    /// <summary>The other side has a short insertion just after the position.</summary>
    public float Opposite;
}
