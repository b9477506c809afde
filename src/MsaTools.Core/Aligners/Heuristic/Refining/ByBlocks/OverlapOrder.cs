using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Refining.ByBlocks;

/// <summary>An order in which each row overlaps those before it, and which of those it is compared with.</summary>
/// <remarks>
/// The next row is the one with most words that have been seen. Its partners are picked greedily until they cover those
/// words twice, so that each of its blocks finds one, however few rows have that block.
/// </remarks>
internal sealed class OverlapOrder
{
    private const int MostPartners = 8;
    private const int Cover = 2;

    /// <summary>One shared substitution gives a few words, and is no reason for one more partner.</summary>
    private const int LeastVotes = 16;

    /// <summary>The first so many rows that have a word stand for all that do.</summary>
    private const int MostHolders = 16;

    private readonly uint[][] _words;
    private readonly WordTable<int> _holders = new();

    private OverlapOrder(uint[][] words) => _words = words;

    /// <summary>It leaves out so many of the first rows, which are settled, but may be partners.</summary>
    public static List<(int Row, int[] Partners)> Of(byte[][] rows, int settled, LetterCode code, Work work)
    {
        int length = code.WordLength(rows.Sum(row => (long)row.Length) / (int)Math.Sqrt(rows.Length));
        uint[][] words = work.Map(rows.Length, null, row =>
            new KmerReader(rows[row], length, code).Distinct()
        );
        return new OverlapOrder(words).Walk(settled, work)[settled..];
    }

    [MethodImpl(Jit.Hot)]
    private List<(int, int[])> Walk(int settled, Work work)
    {
        const int Taken = int.MinValue;
        var all = new WordTable<int>();
        for (int row = 0; row < _words.Length; row++)
        {
            foreach (uint word in _words[row])
            {
                all.Add(word, row);
            }
        }
        var seen = new int[_words.Length];
        var order = new List<(int, int[])>();
        while (order.Count < _words.Length)
        {
            work.ThrowIfStopped();
            int row = order.Count < settled ? order.Count : Array.IndexOf(seen, seen.Max());
            seen[row] = Taken;
            List<int>[] holders = Array.ConvertAll(_words[row], Holders);
            order.Add((row, row < settled ? [] : Partners(holders)));
            foreach (var (word, earlier) in _words[row].Zip(holders))
            {
                int entry = earlier.Count == 0 ? all.First(word) : WordTable<int>.End;
                for (; entry != WordTable<int>.End; entry = all.Next(entry))
                {
                    seen[all[entry]]++;
                }
                if (earlier.Count < MostHolders)
                {
                    _holders.Add(word, row);
                }
            }
        }
        return order;
    }

    private List<int> Holders(uint word)
    {
        var rows = new List<int>();
        for (int entry = _holders.First(word); entry != WordTable<int>.End; entry = _holders.Next(entry))
        {
            rows.Add(_holders[entry]);
        }
        return rows;
    }

    /// <param name="holders">For each word of a row, the earlier rows that have it.</param>
    [MethodImpl(Jit.Hot)]
    private int[] Partners(List<int>[] holders)
    {
        var covered = new int[holders.Length];
        var partners = new List<int>();
        while (partners.Count < MostPartners)
        {
            var votes = new int[_words.Length];
            for (int word = 0; word < holders.Length; word++)
            {
                foreach (int row in holders[word])
                {
                    votes[row] += Math.Max(0, Cover - covered[word]);
                }
            }
            partners.ForEach(row => votes[row] = 0);
            int best = Array.IndexOf(votes, votes.Max());
            if (votes[best] < (partners.Count < Cover ? 1 : LeastVotes))
            {
                break;
            }
            partners.Add(best);
            for (int word = 0; word < holders.Length; word++)
            {
                covered[word] += holders[word].Contains(best) ? 1 : 0;
            }
        }
        return [.. partners];
    }
}
