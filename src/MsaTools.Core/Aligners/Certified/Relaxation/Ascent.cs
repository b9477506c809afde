using System.Buffers;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>
/// Gradient steps on the multipliers, while each pair's graph of paths and its smoothing stay as they are.
/// </summary>
internal sealed class Ascent(OrderFlows flows, InequalityPool[] pools, RowPair[] pairs, double[] widths, Work work)
{
    /// <summary>The pairs are handed to threads in so many batches.</summary>
    private const int Batches = 16;

    /// <summary>What each pool adds to each slot.</summary>
    private readonly float[][] _prices = [.. pools.Select(_ => new float[flows.Shares.Length])];

    /// <summary>Ties the pools' inequalities to the slots. It must follow any change of either.</summary>
    public void Prepare()
    {
        work.For(pools.Length, null, pool => pools[pool].Locate(flows, _prices[pool]));
        var loads = new float[flows.Shares.Length];
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            Collect(pair, flows.Of(pair, loads), 1 / Give(pair));
        }
        loads[0] = 0;
        float shortest = Enumerable.Range(0, pairs.Length).Min(Give);
        work.For(pools.Length, null, pool => pools[pool].SizeSteps(loads, shortest));
    }

    /// <summary>Finds the flows under the multipliers as they are, and returns the smoothed bound.</summary>
    public double Spread() => work.Map(pools.Length, null, pool => pools[pool].Charge(_prices[pool])).Sum() + Flow();

    public void Step(float length)
    {
        work.For(pools.Length, null, pool => pools[pool].Step(flows.Shares, length, _prices[pool]));
        _ = Flow();
    }

    /// <summary>About the price that moves all of a pair's flow from one path to another.</summary>
    private float Give(int pair) => (float)(Math.Max(1, pairs[pair].Weight) * widths[pair]);

    private double Flow() => work.Map(Batches, null, Flow).Sum();

    private double Flow(int batch)
    {
        float[] prices = ArrayPool<float>.Shared.Rent(flows.MostSlots);
        double[] values = ArrayPool<double>.Shared.Rent(flows.MostNodes);
        double cost = 0;
        for (int pair = batch * pairs.Length / Batches; pair < (batch + 1) * pairs.Length / Batches; pair++)
        {
            var shares = flows.Of(pair, flows.Shares);
            Collect(pair, prices.AsSpan(0, shares.Length), 1f / Math.Max(1, pairs[pair].Weight));
            cost += pairs[pair].Weight * flows.Graphs[pair].Flow(prices, shares, widths[pair], values);
        }
        ArrayPool<float>.Shared.Return(prices);
        ArrayPool<double>.Shared.Return(values);
        return cost;
    }

    /// <summary>Takes what the pools have added to a pair's slots, times a factor.</summary>
    [MethodImpl(Jit.Hot)]
    private void Collect(int pair, Span<float> total, float scale)
    {
        total.Clear();
        foreach (float[] prices in _prices)
        {
            var own = flows.Of(pair, prices);
            for (int slot = 0; slot < own.Length; slot++)
            {
                total[slot] += scale * own[slot];
            }
            own.Clear();
        }
    }
}
