using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Tells the numbers that name a level, an event or an outcome from those that are plain values.</summary>
internal static class NumberSlots
{
    public const int WindowsDigits = 8;

    [MethodImpl(Jit.Inline)]
    public static SlotKind Of(ReadOnlySpan<char> line, int start, int end, Traits traits)
    {
        const int LongestCode = 5;
        const int LongestWindowsCode = 11;
        const int StatusDigits = 3;
        var digits = line[start..end];
        if (digits.Length >= WindowsDigits && WindowsResult(digits) is not SlotKind.None and var result)
        {
            return result;
        }
        bool isWindowsCode =
            digits is ['0', 'x', _, ..] or ['-', >= '1' and <= '9', ..] && digits.Length <= LongestWindowsCode;
        if ((!isWindowsCode && (traits != Traits.Digit || digits.Length > LongestCode)) || line[end..] is [':', ..])
        {
            return SlotKind.WithDigit;
        }
        var label = LineMasker.LabelOf(line, start);

        // Syslog starts with its priority, as in <13>, and CMTrace has its severity as type="3".
        bool isPriority = start == 1 && line[0] == '<';
        bool isSeverity = digits.Length == 1 && label is "type" && line[start - 1] == '"';
        if (
            isPriority
            || isSeverity
            || LogWords.KindKeys.Contains(label)
            || (label is "ID" && line[..start].EndsWith("Event ID: "))
        )
        {
            return SlotKind.Kept;
        }
        if (
            LogWords.Faults.Contains(label)
            || (line[end..] is [' ', 'e' or 'f' or 'w', ..] && CountsFaults(line[(end + 1)..]))
        )
        {
            return IsZero(digits) ? SlotKind.Clear : SlotKind.Set;
        }
        if (digits.Length == StatusDigits && line[..start] is not [.., >= '0' and <= '9', ':'])
        {
            if (digits is ['2', '0', <= '7'] or ['3', '0', <= '8'])
            {
                return SlotKind.Success;
            }
            if (digits is ['5', '0', <= '8'] or ['4', '0' or '1', _] or "422" or "429" or "499")
            {
                return SlotKind.Failure;
            }
        }
        return !LogWords.IsStatusKey(label) ? SlotKind.WithDigit
            : IsZero(digits) ? SlotKind.Success
            : SlotKind.Failure;
    }

    /// <summary>Success or failure, if a number has the look of an HRESULT or an NTSTATUS.</summary>
    [MethodImpl(Jit.Inline)]
    private static SlotKind WindowsResult(ReadOnlySpan<char> number)
    {
        var digits = number is ['0', 'x', .. var rest] ? rest : number;
        return digits.Length != WindowsDigits ? SlotKind.None
            : digits is "00000000" ? SlotKind.Success
            : digits is ['8', '0', '0' or '2' or 'f' or 'F', ..] or ['c' or 'C', '0', '0', '0', '0', ..]
            && Tokenizer.IsHex(digits)
                ? SlotKind.Failure
            : SlotKind.None;
    }

    private static bool IsZero(ReadOnlySpan<char> digits) => !digits.ContainsAnyExcept('0', 'x');

    /// <summary>Whether a text starts with what a number before it counts: 3 errors, but not 3 errors=0.</summary>
    private static bool CountsFaults(ReadOnlySpan<char> text) =>
        Characters.EndOfRun(text, 0, out _) is int end
        && LogWords.Faults.Contains(text[..end])
        && text[end..] is not ['=' or ':', ..];
}
