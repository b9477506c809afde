using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>Finds near-exact matches between rows, on either strand, that the alignment does not have.</summary>
/// <remarks>
/// One table holds the columns in which each word has been seen. A word in a new column is extended against its earlier
/// places. The match counts by what it would gain over the partners that its residues have now, so that the copies of a
/// repeat, each of which has its own, do not. A word in a known column costs one look-up, which keeps the time linear.
/// </remarks>
internal sealed class MissedMatches
{
    /// <summary>
    /// A smaller gain may be mended, but is too near to what aligners weigh against gaps to be reported.
    /// </summary>
    private const float SureNats = 35;

    /// <summary>Among more residues only so many words are sampled, but at least one in a few.</summary>
    private const int SampledWords = 1 << 15;
    private const int SparsestSample = 4;

    /// <summary>So many rows are asked whether they have both places as copies of a repeat.</summary>
    private const int MostThirds = 24;

    /// <summary>A third row is often more distant, so its copies need only this share of the match's nats.</summary>
    private const float RepeatShare = 0.3f;

    /// <summary>A word in more columns is part of a repeat.</summary>
    private const int MostColumns = 3;

    private readonly RowBatch _batch;
    private readonly MatchScores _scores;
    private readonly int _wordLength;
    private readonly float _leastNats;
    private readonly uint _highestSampledHash;
    private readonly WordTable<Place> _places = new();
    private readonly List<SuspectRange> _suspects = [];

    private MissedMatches(RowBatch batch)
    {
        const float ChanceMargin = 3;
        long residues = batch.Letters.Sum(row => (long)row.Length);
        _batch = batch;
        _scores = new MatchScores(batch.Code, MatchScores.NearIdentity);
        _wordLength = batch.Code.WordLength(residues);
        _leastNats = Math.Min(SureNats, (2 * QuickMath.Log((float)residues)) + ChanceMargin);
        _highestSampledHash = uint.MaxValue / (uint)Math.Clamp(residues / SampledWords, 1, SparsestSample);
    }

    public static List<SuspectRange> Of(RowBatch batch, Work work)
    {
        var search = new MissedMatches(batch);
        for (int row = 0; row < batch.Rows.Length; row++)
        {
            work.ThrowIfStopped();
            search.Scan(row);
        }
        return search._suspects;
    }

    [MethodImpl(Jit.Hot)]
    private void Scan(int row)
    {
        byte[] letters = _batch.Letters[row];
        var stretches = _batch.Stretches[row];
        int stretch = 0;
        byte[]? flipped = null;

        // For each strand, the end of the last match that was weighed.
        int forwardEnd = 0;
        int reverseEnd = 0;
        foreach (var novel in _batch.Novel[row])
        {
            var around = novel.Widened(_wordLength - 1, letters.Length);
            var words = new KmerReader(letters.AsSpan(around.Start, around.Length), _wordLength, _batch.Code);
            while (words.MoveNext())
            {
                var (i, word) = (around.Start + words.Start, words.Word);
                uint mate = _batch.Code.IsNucleotide ? Mate(word) : word;
                if (KmerReader.Hash(Math.Min(word, mate) * 3) > _highestSampledHash)
                {
                    continue;
                }
                while (stretches[stretch].SecondEnd <= i)
                {
                    stretch++;
                }
                int column = i - stretches[stretch].Diagonal;
                int known = OtherColumns(word, column);
                if (known == MostColumns)
                {
                    continue;
                }
                if (known > 0 && i >= forwardEnd)
                {
                    forwardEnd = Weigh(row, letters, i, word);
                }
                if (mate != word && i >= reverseEnd && _places.First(mate) != WordTable<Place>.End)
                {
                    reverseEnd = Weigh(
                        row,
                        flipped ??= Letters.Flipped(letters),
                        letters.Length - _wordLength - i,
                        mate
                    );
                }
                _places.Add(word, new Place(row, i, column));
            }
        }
    }

    /// <summary>In how many columns a word has been seen; the most, if this is one of them.</summary>
    [MethodImpl(Jit.Inline)]
    private int OtherColumns(uint word, int column)
    {
        int count = 0;
        for (int entry = _places.First(word); entry != WordTable<Place>.End; entry = _places.Next(entry), count++)
        {
            if (_places[entry].Column == column)
            {
                return MostColumns;
            }
        }
        return count;
    }

    /// <summary>A word of bases as it reads on the other strand.</summary>
    [MethodImpl(Jit.Inline)]
    private uint Mate(uint word)
    {
        uint bases = System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(~word);
        bases = ((bases >> 4) & 0x0F0F0F0F) | ((bases & 0x0F0F0F0F) << 4);
        bases = ((bases >> 2) & 0x33333333) | ((bases & 0x33333333) << 2);
        return bases >> (32 - (2 * _wordLength));
    }

    /// <summary>Weighs the matches around a word of one strand, and returns how far along the row they reach.</summary>
    [MethodImpl(Jit.Hot)]
    private int Weigh(int row, byte[] strand, int start, uint word)
    {
        bool isFlipped = strand != _batch.Letters[row];
        int end = 0;
        for (int entry = _places.First(word); entry != WordTable<Place>.End; entry = _places.Next(entry))
        {
            int other = _places[entry].Row;
            if (other == row)
            {
                continue;
            }
            var pair = new LetterPair(_batch.Letters[other], strand, _batch.Code);
            var run = pair.Extend(new Run(_places[entry].Start, start, _wordLength), _scores);
            if (run.Length * _scores.Match < _leastNats)
            {
                continue;
            }
            end = Math.Max(end, isFlipped ? strand.Length - run.Second : run.SecondEnd);
            if (!isFlipped && SharedTags.AreTag(pair, run, run, _batch.Width))
            {
                continue;
            }
            foreach (var part in isFlipped ? [run] : Displaced(other, row, run))
            {
                Judge(other, row, pair, part, isFlipped);
            }
        }
        return end;
    }

    /// <summary>The parts of a run that are not in the same columns.</summary>
    private IEnumerable<Run> Displaced(int first, int second, Run run)
    {
        int start = run.Second;
        foreach (var present in _batch.With(first, second, new Interval(run.Second, run.SecondEnd)))
        {
            if (present.Diagonal == run.Diagonal)
            {
                yield return run.Trim(start - run.Second, run.SecondEnd - present.Second);
                start = present.SecondEnd;
            }
        }
        yield return run.Trim(start - run.Second, 0);
    }

    private void Judge(int other, int row, LetterPair pair, Run run, bool isFlipped)
    {
        var theirs = new Interval(run.First, run.FirstEnd);
        var own = isFlipped
            ? new Interval(pair.Second.Length - run.SecondEnd, pair.Second.Length - run.Second)
            : new Interval(run.Second, run.SecondEnd);
        float nats = pair.Nats(run, _scores);
        float present = nats < _leastNats ? 0 : Math.Max(Present(row, own, other), Present(other, theirs, row));
        if (nats - present < _leastNats)
        {
            return;
        }

        // A third row that has both stretches shows them to be copies of a repeat, each in its own place.
        var (inThird, ownSupport, theirSupport) = (0f, 0f, 0f);
        foreach (int third in Numbers.Spaced(_batch.Rows.Length, MostThirds).Except([row, other]))
        {
            var (withOwn, withTheirs) = (Present(row, own, third), Present(other, theirs, third));
            inThird = Math.Max(inThird, Math.Min(withOwn, withTheirs));
            ownSupport += withOwn;
            theirSupport += withTheirs;
        }
        float gain = (nats - Math.Max(present, inThird)) * pair.Variety(run);
        if (gain < _leastNats)
        {
            return;
        }

        // The odd row is the one that the others support less, or else the one that has both stretches.
        bool otherHasBoth = !isFlipped && Present(other, theirs, row) < Present(row, own, other);
        if (theirSupport < ownSupport || (theirSupport == ownSupport && otherHasBoth))
        {
            (row, other) = (other, row);
            (own, theirs) = (theirs, own);
        }
        var kind = isFlipped ? FindingKind.Inversion : FindingKind.Misaligned;
        var (same, known) = pair.Count(run);
        double identity = (double)same / known;
        _suspects.Add(
            new SuspectRange(kind, _batch.Rows[row], own, isFlipped ? 0 : gain)
            {
                Partner = new PartnerRange(_batch.Rows[other], theirs, identity),
                IsSure =
                    gain >= SureNats
                    && inThird < RepeatShare * nats
                    && !HasAsGoodCopy(row, own, other, identity)
                    && !HasAsGoodCopy(other, theirs, row, identity),
            }
        );
    }

    /// <summary>
    /// Whether part of a stretch already stands over a copy as good as its match, as where a genome ends within its
    /// second terminal repeat.
    /// </summary>
    private bool HasAsGoodCopy(int row, Interval residues, int other, double identity)
    {
        const double Tie = 0.05;
        var pair = new LetterPair(_batch.Letters[other], _batch.Letters[row], _batch.Code);
        var matches = _batch.With(other, row, residues);
        var (same, known) = pair.Count(matches);
        return same >= (identity - Tie) * known && RelatedBlocks.Nats(pair, matches, _scores) >= SureNats;
    }

    /// <summary>What a stretch of one row earns now against another row, and no less than 0.</summary>
    private float Present(int row, Interval residues, int other)
    {
        var pair = new LetterPair(_batch.Letters[other], _batch.Letters[row], _batch.Code);
        return Math.Max(0, _batch.With(other, row, residues).Sum(run => pair.Nats(run, _scores)));
    }

    private readonly record struct Place(int Row, int Start, int Column);
}
