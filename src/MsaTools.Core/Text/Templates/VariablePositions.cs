using System.Runtime.InteropServices;

namespace MsaTools.Text.Templates;

/// <summary>Finds the places where so many words have followed the same few that they are plainly names.</summary>
/// <remarks>
/// Like the limit on a node's children in Drain (He and others, 2017), it keeps memory from growing with the names.
/// </remarks>
internal sealed class VariablePositions
{
    private const int ManyWords = 100;
    private const int WordsOfContext = 2;

    /// <summary>The words that followed each context, by their hashes; null once there were many.</summary>
    private readonly Dictionary<ulong, List<ulong>?> _followers = [];

    /// <summary>Counts a word after the start of a key, and says whether that place holds values.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Holds(ReadOnlySpan<char> start, ReadOnlySpan<char> word)
    {
        // A header is followed by every message's first word, which tells the kind.
        if (start.IsEmpty || (start is [.., ':' or ']' or '|', ' '] && !EndsInLabel(start)) || LogWords.IsState(word))
        {
            return false;
        }
        int context = start.Length;
        for (int blanks = 0; context > 0 && blanks <= WordsOfContext; )
        {
            blanks += start[--context] == ' ' ? 1 : 0;
        }
        ulong place = KeyHash.Of(start[context..]);
        ref var words = ref CollectionsMarshal.GetValueRefOrAddDefault(_followers, place, out bool isKnown);
        words = isKnown ? words : [];
        if (words is not null && KeyHash.Of(word) is var hash && !words.Contains(hash))
        {
            words.Add(hash);
            words = words.Count < ManyWords ? words : null;
        }
        return words is null;
    }

    private static bool EndsInLabel(ReadOnlySpan<char> start) =>
        LogWords.NameLabels.Contains(start[(start[..^2].LastIndexOf(' ') + 1)..^2]);
}
