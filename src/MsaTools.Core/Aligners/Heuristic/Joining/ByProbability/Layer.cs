using System.Runtime.Intrinsics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>A linear map that is applied at every position. Its weights are by input, then output.</summary>
/// <param name="Inputs">The values that a position reads.</param>
/// <param name="Stride">
/// How far apart two positions' inputs start. With more inputs than this, the map is a convolution.
/// </param>
/// <param name="Outputs">A multiple of <see cref="Floats.Count"/>.</param>
internal sealed record Layer(int Inputs, int Stride, int Outputs)
{
    /// <summary>Positions go through so many at a time, so their count must be a multiple of it.</summary>
    public const int Batch = 4;

    public float[] Weights { get; } = new float[Inputs * Outputs];

    /// <summary>Adds the map of each position's inputs to its sums.</summary>
    [MethodImpl(Jit.Hot)]
    public unsafe void AddTo(Span<float> sums, ReadOnlySpan<float> inputs, int positions)
    {
        if (positions == 0)
        {
            return;
        }
        nint stride = Stride;
        nint outputs = Outputs;
        fixed (float* weights = Weights)
        fixed (float* allInputs = inputs[..(((positions - 1) * Stride) + Inputs)])
        fixed (float* allSums = sums[..(positions * Outputs)])
        {
            for (int position = 0; position < positions; position += Batch)
            {
                int block = 0;
                for (
                    ;
                    Vector512.IsHardwareAccelerated && block + Vector512<float>.Count <= outputs;
                    block += Vector512<float>.Count
                )
                {
                    AddWide(allSums + (position * outputs) + block, weights + block, allInputs + (position * stride));
                }
                for (; block < outputs; block += Floats.Count)
                {
                    float* sum = allSums + (position * outputs) + block;
                    var first = Floats.Load(sum);
                    var second = Floats.Load(sum + outputs);
                    var third = Floats.Load(sum + (2 * outputs));
                    var fourth = Floats.Load(sum + (3 * outputs));
                    float* row = weights + block;
                    float* input = allInputs + (position * stride);
                    for (float* end = input + Inputs; input < end; input++, row += outputs)
                    {
                        var weight = Floats.Load(row);
                        first += weight * Floats.Of(*input);
                        second += weight * Floats.Of(input[stride]);
                        third += weight * Floats.Of(input[2 * stride]);
                        fourth += weight * Floats.Of(input[3 * stride]);
                    }
                    first.Store(sum);
                    second.Store(sum + outputs);
                    third.Store(sum + (2 * outputs));
                    fourth.Store(sum + (3 * outputs));
                }
            }
        }
    }

    /// <summary>Two blocks at once. Each lane adds the same products in the same order, so no bit changes.</summary>
    [MethodImpl(Jit.Inline)]
    private unsafe void AddWide(float* sum, float* row, float* input)
    {
        var (stride, outputs) = ((nint)Stride, (nint)Outputs);
        var first = Vector512.Load(sum);
        var second = Vector512.Load(sum + outputs);
        var third = Vector512.Load(sum + (2 * outputs));
        var fourth = Vector512.Load(sum + (3 * outputs));
        for (float* end = input + Inputs; input < end; input++, row += outputs)
        {
            var weight = Vector512.Load(row);
            first += weight * *input;
            second += weight * input[stride];
            third += weight * input[2 * stride];
            fourth += weight * input[3 * stride];
        }
        first.Store(sum);
        second.Store(sum + outputs);
        third.Store(sum + (2 * outputs));
        fourth.Store(sum + (3 * outputs));
    }
}
