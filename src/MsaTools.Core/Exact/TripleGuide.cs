namespace MsaTools.Exact;

/// <summary>The bound from all triples, tightened by Lagrangian relaxation.</summary>
/// <remarks>
/// Each pair lies in k − 2 triples, which share its cost. They need not share it evenly: tolls on a pair's matches
/// that add up to zero over its triples leave every alignment's cost unchanged, so the sum of the triples' optima is
/// a bound whatever the tolls. Subgradient steps make a match dearer in the triples that use it and cheaper in those
/// that do not. The steps run in thin tubes around the paths seen so far; the bound comes only from the full region.
/// </remarks>
internal sealed unsafe class TripleGuide : IDisposable
{
    private const int Share = 64,
        TubeRadius = 3,
        StepsPerTube = 10;
    private const float Momentum = 0.6f;
    private readonly Lattice _lattice;
    private readonly MemoryBudget _budget;
    private readonly Work _work;
    private readonly long _pairBound;
    private readonly BandTable[] _slacks;
    private readonly Corridor[] _tubes;
    private readonly int[][] _pairsOfFace;
    private readonly List<BandTable>[] _tollsOfPair;

    public TripleGuide(PairGuide pairs, MemoryBudget budget, Work work)
    {
        (_lattice, _budget, _work, _pairBound, _slacks) = (
            pairs.Guide.Lattice,
            budget,
            work,
            pairs.Guide.Start,
            pairs.Slacks()
        );
        Face[] faces =
        [
            .. Numbers
                .Pairs(_lattice.Count)
                .SelectMany(xy =>
                    Enumerable
                        .Range(xy.Second + 1, _lattice.Count - xy.Second - 1)
                        .Select(z => new Face(
                            _lattice.Pair(xy.First, xy.Second),
                            _lattice.Pair(xy.First, z),
                            _lattice.Pair(xy.Second, z),
                            Share,
                            1
                        ))
                ),
        ];
        Guide = new Guide(_lattice, faces, Share * (_lattice.Count - 2));
        _pairsOfFace =
        [
            .. faces.Select(face =>
                new[] { face.XY, face.XZ, face.YZ }.Select(pair => Array.IndexOf(_lattice.Pairs, pair)).ToArray()
            ),
        ];
        _tubes = [.. pairs.Bands.Select(band => new Corridor(band.Rows, band.Columns))];
        _tollsOfPair = [.. _tubes.Select(_ => new List<BandTable>())];
        for (int f = 0; f < faces.Length; f++)
        {
            faces[f].Tolls = [.. _pairsOfFace[f].Select(pair => new BandTable(pairs.Bands[pair], budget))];
            for (int side = 0; side < 3; side++)
            {
                _tollsOfPair[_pairsOfFace[f][side]].Add(faces[f].Tolls![side]);
            }
        }
    }

    public Guide Guide { get; }

    public long Cells => Guide.Faces.Sum(face => face.Region!.Size);

    /// <summary>Whether some triple has no path in its table, so that no alignment meets the limit last covered.</summary>
    public bool IsEmpty => Guide.Faces.Any(face => !face.HasPath);

    /// <summary>Whether the triples are few enough, and their costs small enough for 32 bits with room for tolls.</summary>
    public static bool Suits(Lattice lattice) =>
        lattice.Count is >= 3 and <= 9
        && 2 * Share * lattice.Range / (lattice.Count - 2) < FaceRegion.Far / 4
        && lattice.Pairs.All(pair =>
            12.0
                * Share
                * pair.Factor
                * pair.Costs.LargestStep
                * (pair.FirstCodes.Length + pair.SecondCodes.Length + 32)
            < FaceRegion.Far
        );

    /// <summary>Fills the tables for every alignment that costs at most the limit: those whose pairs' slacks fit in it.</summary>
    public void Cover(long limit)
    {
        long spare = limit - _pairBound;
        Guide.Dispose();
        Corridor[] corridors = _work.Map(_slacks.Length, null, pair => Within(_slacks[pair], spare));
        _work.For(Guide.Faces.Length, null, f =>
        {
            var (xy, xz, yz) = (_slacks[_pairsOfFace[f][0]], _slacks[_pairsOfFace[f][1]], _slacks[_pairsOfFace[f][2]]);
            var zs = Meeting(corridors, f);
            Guide
                .Faces[f]
                .Fill(
                    corridors[_pairsOfFace[f][0]],
                    [MethodImpl(Jit.Hot)]
                    (x, y) =>
                    {
                        _work.ThrowIfStopped();
                        var (low, high) = zs(x, y);
                        long left = spare - xy.Row(x)[y];
                        int* withX = xz.Row(x),
                            withY = yz.Row(y);
                        while (low <= high && withX[low] + withY[low] > left)
                        {
                            low++;
                        }
                        while (low <= high && withX[high] + withY[high] > left)
                        {
                            high--;
                        }
                        return (low, high);
                    },
                    _budget,
                    _work.Inner
                );
        });
    }

    /// <summary>Moves the tolls towards a bound of <paramref name="target"/>. The tables must be filled again afterwards.</summary>
    public void Tighten(Layout known, long target, int steps, Func<bool> cover, Action progress)
    {
        for (int pair = 0; pair < _tubes.Length; pair++)
        {
            int[] first = known.Columns(_lattice.Pairs[pair].First),
                second = known.Columns(_lattice.Pairs[pair].Second);
            for (int column = 0, i = 0, j = 0; column <= known.Width; column++)
            {
                Widen(pair, first.Length - i, second.Length - j);
                i += i < first.Length && first[i] == column ? 1 : 0;
                j += j < second.Length && second[j] == column ? 1 : 0;
            }
        }
        var inner = _work.Inner;
        var paths = new List<(int X, int Y, int Z, int Move)>[Guide.Faces.Length];
        var drift = new Dictionary<long, float[]>();
        long wholeCells = 0,
            tubeCells = 0;
        for (int step = 0, sinceWhole = 0; step < steps; step++, sinceWhole++)
        {
            progress();

            // Tolls push paths out of the tubes. Now and then a step on the whole region finds where they went.
            bool due = step > 0 && tubeCells >= wholeCells,
                whole = due && cover();
            if (whole && IsEmpty)
            {
                return;
            }
            (sinceWhole, wholeCells) = due && !whole ? (0, long.MaxValue) : (sinceWhole, wholeCells);
            _work.For(paths.Length, null, f =>
            {
                if (!whole && sinceWhole % StepsPerTube == 0)
                {
                    Guide.Faces[f].Fill(_tubes[_pairsOfFace[f][0]], Meeting(_tubes, f), _budget, inner);
                }
                else if (!whole)
                {
                    Guide.Faces[f].Refill(inner);
                }
                paths[f] = Guide.Faces[f].HasPath ? Guide.Faces[f].BestPath() : [];
            });

            // Tubes are clipped to the bands, which a known alignment above the limit may leave. Then only the whole region has paths.
            if (IsEmpty)
            {
                if (wholeCells == long.MaxValue)
                {
                    return;
                }
                tubeCells = wholeCells;
                continue;
            }
            (wholeCells, tubeCells, sinceWhole) = whole ? (Cells, 0, -1) : (wholeCells, tubeCells + Cells, sinceWhole);
            long gap = Math.Max(0, (target * Guide.Scale) - Guide.Start);
            if (!Step(paths, gap, 1 - (0.9 * step / steps), drift) || gap < Guide.Scale / 2)
            {
                (steps, tubeCells) = (whole || wholeCells == long.MaxValue ? step : steps, wholeCells);
            }
        }
    }

    public void Dispose()
    {
        Guide.Dispose();
        Array.ForEach([.. _slacks, .. _tollsOfPair.SelectMany(tolls => tolls)], table => table.Dispose());
    }

    [MethodImpl(Jit.Hot)]
    private static Corridor Within(BandTable slack, long spare)
    {
        var corridor = new Corridor(slack.Band.Rows, slack.Band.Columns);
        for (int i = 0; i <= slack.Band.Rows; i++)
        {
            for (int j = slack.Band.First(i); j <= slack.Band.Last(i); j++)
            {
                if (slack.Row(i)[j] <= spare)
                {
                    corridor.Include(i, j, j);
                }
            }
        }
        return corridor;
    }

    /// <summary>The z that both x's and y's corridors allow.</summary>
    private Func<int, int, (int Low, int High)> Meeting(Corridor[] corridors, int face)
    {
        var (xz, yz) = (corridors[_pairsOfFace[face][1]], corridors[_pairsOfFace[face][2]]);
        return [MethodImpl(Jit.Hot)] (x, y) => (Math.Max(xz.Low[x], yz.Low[y]), Math.Min(xz.High[x], yz.High[y]));
    }

    [MethodImpl(Jit.Inline)]
    private void Widen(int pair, int i, int j)
    {
        var band = _slacks[pair].Band;
        _tubes[pair].Include(i, Math.Max(band.First(i), j - TubeRadius), Math.Min(band.Last(i), j + TubeRadius));
    }

    /// <summary>One subgradient step of Polyak's length, with momentum. False once the triples agree on every match.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Step(
        List<(int X, int Y, int Z, int Move)>[] paths,
        long gap,
        double pace,
        Dictionary<long, float[]> drift
    )
    {
        int sharers = _lattice.Count - 2;
        var users = new Dictionary<long, int>();
        void Visit(int face, int side, int i, int j, bool matched)
        {
            int pair = _pairsOfFace[face][side];
            Widen(pair, i, j);
            if (matched && j >= _slacks[pair].Band.First(i) && j <= _slacks[pair].Band.Last(i))
            {
                long cell = (((i * (_slacks[pair].Band.Columns + 1L)) + j) * _tubes.Length) + pair;
                System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(users, cell, out _) |=
                    1 << _tollsOfPair[pair].IndexOf(Guide.Faces[face].Tolls![side]);
            }
        }
        for (int face = 0; face < paths.Length; face++)
        {
            foreach (var (x, y, z, move) in paths[face])
            {
                Visit(face, 0, x, y, (move & 3) == 3);
                Visit(face, 1, x, z, (move & 5) == 5);
                Visit(face, 2, y, z, (move & 6) == 6);
            }
        }
        double norm = users.Values.Sum(mask => int.PopCount(mask) * (sharers - int.PopCount(mask)) / (double)sharers);
        foreach (var (cell, mask) in users)
        {
            if (int.PopCount(mask) < sharers)
            {
                float[] push = System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(
                    drift,
                    cell,
                    out _
                ) ??= new float[sharers];
                for (int user = 0; user < sharers; user++)
                {
                    push[user] +=
                        (float)(pace * gap / norm) * (((mask >> user) & 1) - ((float)int.PopCount(mask) / sharers));
                }
            }
        }
        foreach (var (cell, push) in drift)
        {
            var (place, pair) = Math.DivRem(cell, _tubes.Length);
            var (i, j) = Math.DivRem(place, _slacks[pair].Band.Columns + 1L);
            int balance = 0,
                moved = 0;
            for (int user = 0; user < sharers; user++)
            {
                int change = user == sharers - 1 ? -balance : (int)MathF.Round(push[user]);
                _tollsOfPair[pair][user].Row((int)i)[j] += change;
                (balance, moved, push[user]) = (balance + change, moved | change, push[user] * Momentum);
            }
            if (moved == 0)
            {
                drift.Remove(cell);
            }
        }
        return norm > 0;
    }
}
