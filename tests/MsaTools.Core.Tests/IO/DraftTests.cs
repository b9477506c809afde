using MsaTools.IO.Formats;

namespace MsaTools.Tests;

public class DraftTests
{
    [Fact]
    public void A_failure_names_the_target_and_not_the_draft()
    {
        // Linux has a device that is always full. Elsewhere the draft's folder is missing.
        string draft = File.Exists("/dev/full") ? "/dev/full" : Path.GetFullPath("absent/.draft.tmp");
        var error = Assert.Throws<IOException>(() =>
        {
            using var text = new StreamWriter(DraftStream.Open(draft, FileMode.Open, "genes.fasta"));
            text.Write("ACGT");
        });
        Assert.StartsWith("genes.fasta cannot be written", error.Message);
        Assert.DoesNotContain(draft, error.Message);
    }
}
