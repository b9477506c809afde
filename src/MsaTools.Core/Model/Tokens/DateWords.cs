namespace MsaTools.Model.Tokens;

/// <summary>The words of a time stamp.</summary>
internal static class DateWords
{
    public static readonly WordSet Names = new(
        """
        jan feb mar apr may jun jul aug sep sept oct nov dec mon tue wed thu fri sat sun january february march april
        june july august september october november december monday tuesday wednesday thursday friday saturday sunday
        """
    );

    /// <summary>A time zone such as UTC, CET or PDT, or a half of the day.</summary>
    public static bool IsZone(ReadOnlySpan<char> word) =>
        word is "UTC" or "GMT" or "AM" or "PM" or [_, 'S' or 'D' or 'E', 'T'] or [_, _, 'S' or 'D', 'T']
        && word is not ("GET" or "POST" or "SET");
}
