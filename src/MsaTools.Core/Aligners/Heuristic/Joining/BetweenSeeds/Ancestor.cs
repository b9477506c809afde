using System.Buffers;
using MsaTools.Aligners.Heuristic.Codons;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>Some aligned rows, summed up as the sequence at the node above them (Felsenstein's pruning).</summary>
/// <remarks>
/// A column that one row gained is soon improbable, so later joins pass it for free and do not match it lightly. That
/// keeps unrelated insertions in columns of their own. Beyond a row's ends, nothing is known of it.
/// </remarks>
internal sealed class Ancestor
{
    /// <summary>A gap this long beside an N is more likely a stretch that was not read than a deletion.</summary>
    private const int LongGap = 20;

    /// <summary>A single row keeps its sets of bases, and shares the model's few sites.</summary>
    private readonly byte[]? _sets;
    private readonly Site[] _sites;

    public Ancestor(byte[] sets, BaseModel model)
        : this(sets, model.Observed) { }

    private Ancestor(byte[] sets, Site[] observed)
    {
        _sets = sets;
        _sites = observed;
        Width = Longest = sets.Length;
    }

    public Ancestor(Site[] sites, int longest)
        : this(sites, sites.Length, longest) { }

    private Ancestor(Site[] sites, int width, int longest)
    {
        _sites = sites;
        Width = width;
        Longest = longest;
    }

    public int Width { get; }

    /// <summary>The length of the longest row.</summary>
    public int Longest { get; }

    /// <summary>The sets of bases of a single row; null for more.</summary>
    public byte[]? Sets => _sets;

    public ref readonly Site this[int column]
    {
        [MethodImpl(Jit.Inline)]
        get => ref _sites[_sets is null ? column : _sets[column]];
    }

    /// <summary>
    /// The node from which two branches lead to ancestors whose columns align as the path's two rows.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Ancestor Join(
        Ancestor first,
        float toFirst,
        Ancestor second,
        float toSecond,
        Layout path,
        BaseModel model
    )
    {
        var sites = ArrayPool<Site>.Shared.Rent(path.Width);
        sites.AsSpan(0, path.Width).Fill(new Site(model.Frequencies, 0.5f));
        first.Inform(sites, path.Rows[0], model.Along(toFirst), model);
        second.Inform(sites, path.Rows[1], model.Along(toSecond), model);
        return new Ancestor(sites, path.Width, Math.Max(first.Longest, second.Longest));
    }

    /// <summary>
    /// Lets a later join reuse the memory of one that <see cref="Join"/> made, and that is no longer needed.
    /// </summary>
    public void Recycle()
    {
        if (_sets is null)
        {
            ArrayPool<Site>.Shared.Return(_sites);
        }
    }

    /// <summary>How many of some columns the ancestor is expected to have.</summary>
    [MethodImpl(Jit.Hot)]
    public float Expected(int start, int end)
    {
        float expected = 0;
        for (int column = start; column < end; column++)
        {
            expected += this[column].Presence;
        }
        return expected;
    }

    /// <summary>Only the columns that the ancestor more likely has than not.</summary>
    public Ancestor Likeliest() =>
        _sets is not null ? this : new([.. _sites.Take(Width).Where(site => site.Presence >= 0.5f)], Longest);

    public Ancestor Slice(int start, int length) =>
        _sets is null ? new(_sites[start..(start + length)], length) : new(_sets[start..(start + length)], _sites);

    /// <summary>The probability after two independent opinions.</summary>
    [MethodImpl(Jit.Inline)]
    private static float Agree(float one, float other) => one * other / ((one * other) + ((1 - one) * (1 - other)));

    /// <summary>Updates a neighbouring node's sites by what this one says of them.</summary>
    [MethodImpl(Jit.Hot)]
    private void Inform(Site[] sites, Gaps gaps, Branch branch, BaseModel model)
    {
        var rarities = model.Rarities;
        var runs = gaps.Runs;
        int own = 0;
        int column = 0;
        for (int run = 0; run <= runs.Length; run++)
        {
            var (slot, length) = run < runs.Length ? runs[run] : new GapRun(Width, 0);
            for (; own < slot; own++, column++)
            {
                ref readonly var site = ref this[own];
                var bases = sites[column].Bases * rarities * branch.Evolve(site.Bases);
                float presence = Agree(sites[column].Presence, branch.Evolve(site.Presence));
                byte phase = sites[column].Phase == Phase.None ? site.Phase : sites[column].Phase;
                sites[column] = new Site(bases / BaseModel.Sum(bases), presence, phase);
            }
            if (
                slot > 0
                && slot < Width
                && (length < LongGap || (model.IsKnown(this[slot - 1]) && model.IsKnown(this[slot])))
            )
            {
                foreach (ref var site in sites.AsSpan(column, length))
                {
                    site = site with { Presence = Agree(site.Presence, branch.Turnover) };
                }
            }
            column += length;
        }
    }
}
