def log = new File(basedir, 'build.log').text
assert log.count('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0') == 2
assert log.contains('Berth: MovesTest ran adds in weld-embedded')
assert log.contains('StaysTest.java: uses org.jboss.arquillian.test.spi.TestClass')
