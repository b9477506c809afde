using System.Runtime.InteropServices;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Outliers;

/// <summary>Finds the member of a family with which a suspect shares the most words in the same columns.</summary>
internal static class NearestMembers
{
    private const int AminoAcidsInWord = 3;
    private const int BasesInWord = 6;

    /// <summary>For each suspect its nearest member, or -1 if it shares no word with any.</summary>
    [MethodImpl(Jit.Hot)]
    public static int[] Of(
        IReadOnlyList<AlignedRow> rows,
        List<int> suspects,
        IEnumerable<int> members,
        Alphabet alphabet,
        Work work
    )
    {
        // A word that many suspects have is a motif, which is slow to count and tells no members apart.
        const int MostOwners = 64;
        var owners = new Dictionary<(int, int), List<int>>();
        foreach (var (item, row) in suspects.Indexed())
        {
            work.ThrowIfStopped();
            foreach (var word in Words(rows[row], alphabet))
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(owners, word, out _) ??= []).Add(item);
            }
        }
        int[] nearest = [.. suspects.Select(_ => -1)];
        var (most, shared) = (new int[suspects.Count], new int[suspects.Count]);
        var met = new List<int>();
        foreach (int member in members)
        {
            work.ThrowIfStopped();
            foreach (var word in Words(rows[member], alphabet))
            {
                if (owners.TryGetValue(word, out var items) && items.Count <= MostOwners)
                {
                    met.AddRange(items);
                }
            }
            met.ForEach(item => shared[item]++);
            foreach (int item in met)
            {
                if (shared[item] > most[item])
                {
                    (most[item], nearest[item]) = (shared[item], member);
                }
                shared[item] = 0;
            }
            met.Clear();
        }
        return nearest;
    }

    /// <summary>Each word of known letters, with the column in which it ends.</summary>
    /// <remarks>Unlike <see cref="KmerReader"/> it keeps repeats, since the column tells their place.</remarks>
    private static List<(int Column, int Letters)> Words(AlignedRow row, Alphabet alphabet)
    {
        var code = LetterCode.Of(alphabet)!;
        int size = alphabet.IsNucleotide() ? BasesInWord : AminoAcidsInWord;
        string text = row.Residues;
        int[] columns = row.Gaps.Columns(row.Sequence.Length);
        var words = new List<(int, int)>(columns.Length);
        for (int i = 0, letters = 0, known = 0; i < columns.Length; i++)
        {
            int letter = code.Letter(text[i]);
            known = letter == code.Unknown ? 0 : known + 1;
            letters = ((letters << code.Bits) | letter) & ((1 << (code.Bits * size)) - 1);
            if (known >= size)
            {
                words.Add((columns[i], letters));
            }
        }
        return words;
    }
}
